import * as v from 'valibot';
import { chunk, geminiFaults, refusal } from './gemini-faults.ts';
import { GenerateRequest } from './gemini-schema.ts';

const MODELS = ['gemini-flash-latest', 'gemini-flash-lite-latest', 'gemini-pro-latest', 'gemini-3.8-flash'];
const STREAM_PATH = /^\/(v1|v1beta)\/models\/([^/:]+):streamGenerateContent$/;
const ALLOWED_HEADERS = 'content-type, x-goog-api-key, x-goog-api-client, x-server-timeout';

/** A whole answer: a thought, which must not be shown, and then the text in pieces. */
const answer = (pieces) => ({
  events: [
    chunk([{ text: 'Private reasoning.', thought: true }]),
    ...pieces.map((text) => chunk([{ text }])),
    { ...chunk([{ text: '', thoughtSignature: 'c2ln' }], 'STOP'), usageMetadata: { totalTokenCount: 1200 } },
  ],
});

async function send({ error, events, end }, response) {
  if (error) {
    response.writeHead(error.code, { 'content-type': 'application/json; charset=UTF-8' });
    return response.end(JSON.stringify({ error }));
  }
  response.writeHead(200, { 'content-type': 'text/event-stream' });
  for (const event of events) {
    await new Promise((written) => response.write(`data: ${JSON.stringify(event)}\r\n\r\n`, written));
  }
  if (end === 'reset') response.destroy();
  else if (end !== 'hold') response.end(end === 'cut' ? 'data: {"candidates":[{"con' : '');
}

/** Gemini's streaming API. Replies are queued with `answerNext` and `failNext`; `requests` holds what arrived. */
export function createGeminiStandIn() {
  const key = 'AQ.stand-in-key';
  const replies = [];
  const requests = [];

  function replyTo({ method, url, headers, body }, response) {
    const [, version, model] = STREAM_PATH.exec(url.pathname) ?? [];
    if (method !== 'POST' || !model || url.search !== '?alt=sse')
      return refusal(404, 'NOT_FOUND', 'No such method.');
    if (!headers['x-goog-api-key']) return geminiFaults.noKey;
    if (headers['x-goog-api-key'] !== key) return geminiFaults.badKey;
    if (model.startsWith('gemini-2.')) return geminiFaults.retiredModel;
    if (!MODELS.includes(model)) return geminiFaults.unknownModel;
    const parsed = v.safeParse(GenerateRequest, body.toString());
    if (!parsed.success) return refusal(400, 'INVALID_ARGUMENT', v.summarize(parsed.issues));

    const parts = parsed.output.contents.flatMap((content) => content.parts);
    const inline = (kind) =>
      parts
        .filter((part) => part.inlineData?.mimeType.startsWith(kind))
        .map((part) => Buffer.from(part.inlineData.data, 'base64'));
    const media = { pictures: inline('image'), videos: inline('video'), sounds: inline('audio') };
    const request = { version, model, body: parsed.output, ...media, closed: false };
    response.on('close', () => Object.assign(request, { closed: true }));
    requests.push(request);
    return replies.shift() ?? answer(['It is a ', 'screenshot.']);
  }

  return {
    hosts: ['generativelanguage.googleapis.com'],
    key,
    requests,
    answerNext: (...pieces) => replies.push(answer(pieces)),
    failNext(fault) {
      if (!geminiFaults[fault]) throw new Error(`There is no fault named ${fault}.`);
      replies.push(geminiFaults[fault]);
    },
    handle(request, response) {
      response.setHeader('access-control-allow-origin', request.headers.origin ?? '*');
      if (request.method !== 'OPTIONS') return send(replyTo(request, response), response);
      response.writeHead(200, {
        'access-control-allow-methods': 'POST',
        'access-control-allow-headers': ALLOWED_HEADERS,
      });
      response.end();
    },
  };
}
