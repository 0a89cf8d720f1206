import * as v from 'valibot';
import { chunk, geminiFaults, refusal } from './gemini-faults.ts';
import { createFilesStandIn } from './gemini-files.ts';
import { GenerateRequest } from './gemini-schema.ts';
import { countTokens } from './gemini-tokens.ts';

const MODELS = ['gemini-flash-latest', 'gemini-flash-lite-latest', 'gemini-pro-latest', 'gemini-3.8-flash'];
/** Google lists these as able to generate content, but they cannot answer a new key about a picture. */
const UNSUITABLE_MODELS = [
  'gemini-3.8-flash-tts',
  'gemini-2.5-flash',
  'gemini-3-pro-image-preview',
  'gemini-robotics-er-1.5-preview',
  'gemma-3-1b-it',
  'nano-banana-pro-preview',
  'lyria-3-clip-preview',
  'deep-research-pro-preview-12-2025',
];
const MAX_REQUEST_BYTES = 100e6;
const CONTEXT_TOKENS = 1_048_576;
const FREE_TOKENS_PER_MINUTE = 250_000;
const STREAM_PATH = /^\/(v1|v1beta)\/models\/([^/:]+):streamGenerateContent$/;
const ALLOWED_HEADERS = [
  'content-type, x-goog-api-key, x-goog-api-client, x-server-timeout',
  ...['protocol', 'command', 'offset', 'header-content-length', 'header-content-type'].map(
    (name) => `x-goog-upload-${name}`,
  ),
].join(', ');
const LISTED = [
  ['gemini-embedding-001', 'embedContent'],
  ...[...UNSUITABLE_MODELS, ...MODELS].map((name) => [name, 'generateContent']),
].map(([name, method]) => ({ name: `models/${name}`, supportedGenerationMethods: [method] }));
const PAGE_SIZE = 4;
const JSON_TYPE = 'application/json; charset=UTF-8';

function listPage({ searchParams }) {
  const start = Number(searchParams.get('pageToken'));
  const end = start + PAGE_SIZE;
  return {
    json: { models: LISTED.slice(start, end), nextPageToken: end < LISTED.length ? `${end}` : undefined },
  };
}

/** A whole answer: a thought, which must not be shown, and then the text in pieces. */
const answer = (pieces) => ({
  events: [
    chunk([{ text: 'Private reasoning.', thought: true }]),
    ...pieces.map((text) => chunk([{ text }])),
    { ...chunk([{ text: '', thoughtSignature: 'c2ln' }], 'STOP'), usageMetadata: { totalTokenCount: 1200 } },
  ],
});

async function send({ error, json, headers, events, end, released }, response, errorType) {
  await released;
  if (!events) {
    if (end === 'hold') return;
    response.writeHead(error?.code ?? 200, { 'content-type': error ? errorType : JSON_TYPE, ...headers });
    return response.end(JSON.stringify(error ? { error } : json));
  }
  response.writeHead(200, { 'content-type': 'text/event-stream' });
  for (const event of events) {
    await new Promise((written) => response.write(`data: ${JSON.stringify(event)}\r\n\r\n`, written));
  }
  if (end === 'reset') response.destroy();
  else if (end !== 'hold') response.end(end === 'cut' ? 'data: {"candidates":[{"con' : '');
}

/**
 * Gemini's streaming API, for a free key. Replies are queued with `answerNext` and `failNext`, and `requests` holds
 * what arrived. `usedUp` holds the models whose quota for the day is gone.
 */
export function createGeminiStandIn() {
  const key = 'AQ.stand-in-key';
  const replies = [];
  const requests = [];
  const files = createFilesStandIn();
  const usedUp = new Set();
  let streamErrorType = 'text/event-stream';

  function replyTo({ method, url, headers, body }, response) {
    if (!headers['x-goog-api-key']) return geminiFaults.noKey;
    if (headers['x-goog-api-key'] !== key) return geminiFaults.badKey;
    if (method === 'GET' && url.pathname === '/v1beta/models') return listPage(url);
    if (url.pathname.includes('/v1beta/files')) return files.replyTo({ method, url, headers, body });
    const [, version, model] = STREAM_PATH.exec(url.pathname) ?? [];
    if (method !== 'POST' || !model || url.search !== '?alt=sse')
      return refusal(404, 'NOT_FOUND', 'No such method.');
    if (model.startsWith('gemini-2.')) return geminiFaults.retiredModel;
    if (!MODELS.includes(model)) return geminiFaults.unknownModel;
    if (body.length > MAX_REQUEST_BYTES)
      return refusal(400, 'INVALID_ARGUMENT', 'Request payload size exceeds the limit.');
    const parsed = v.safeParse(GenerateRequest, body.toString());
    if (!parsed.success) return refusal(400, 'INVALID_ARGUMENT', v.summarize(parsed.issues));

    const parts = parsed.output.contents.flatMap((content) => content.parts);
    const unusable = parts.map(({ fileData }) => fileData && files.refusalToUse(fileData)).find(Boolean);
    if (unusable) return unusable;
    const inline = (kind) =>
      parts
        .filter((part) => part.inlineData?.mimeType.startsWith(kind))
        .map((part) => Buffer.from(part.inlineData.data, 'base64'));
    const media = { pictures: inline('image'), videos: inline('video'), sounds: inline('audio') };
    const request = { version, model, body: parsed.output, ...media, closed: false };
    response.on('close', () => Object.assign(request, { closed: true }));
    requests.push(request);
    const tokens = countTokens(parsed.output, (uri) => files.stored.get(uri.replace(/.*v1beta\//, '')).bytes);
    if (tokens > CONTEXT_TOKENS) return geminiFaults.tooManyTokens;
    if (tokens > FREE_TOKENS_PER_MINUTE) return geminiFaults.tokenQuota;
    if (usedUp.has(model)) return geminiFaults.dailyQuota;
    return replies.shift() ?? answer(['It is a ', 'screenshot.']);
  }

  return {
    hosts: ['generativelanguage.googleapis.com'],
    key,
    requests,
    files,
    usedUp,
    /** Google labels an error on the streaming route as a stream, though its body is JSON. A gateway may not. */
    labelStreamErrors(type) {
      streamErrorType = type;
    },
    answerNext: (...pieces) => replies.push(answer(pieces)),
    /** Returns a function that lets the answer go. */
    holdNext(...pieces) {
      let release = () => {};
      replies.push({
        ...answer(pieces),
        released: new Promise((resolve) => {
          release = resolve;
        }),
      });
      return release;
    },
    failNext(fault) {
      if (!geminiFaults[fault]) throw new Error(`There is no fault named ${fault}.`);
      replies.push(geminiFaults[fault]);
    },
    handle(request, response) {
      response.setHeader('access-control-allow-origin', request.headers.origin ?? '*');
      response.setHeader('access-control-expose-headers', 'x-goog-upload-url, x-goog-upload-status');
      const errorType = STREAM_PATH.test(request.url.pathname) ? streamErrorType : JSON_TYPE;
      if (request.method !== 'OPTIONS') return send(replyTo(request, response), response, errorType);
      response.writeHead(200, {
        'access-control-allow-methods': 'GET, POST, DELETE',
        'access-control-allow-headers': ALLOWED_HEADERS,
      });
      response.end();
    },
  };
}
