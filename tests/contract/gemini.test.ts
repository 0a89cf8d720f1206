// What our code relies on Gemini to do. It asks only four questions, as a free key has few to spend.
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import WebSocket from 'ws';
import { BOXES_SCHEMA, readBoxes } from '../../src/core/assistant/prompts/point.ts';
import { DEFAULT_GEMINI_MODEL, LITE_GEMINI_MODEL, readSettings } from '../../src/core/settings/settings.ts';
import { API_VERSION, geminiAccount, geminiClient } from '../../src/services/assistant/gemini/account.ts';
import { createGemini } from '../../src/services/assistant/gemini/client.ts';
import { findFile, uploadClip } from '../../src/services/assistant/gemini/files.ts';
import { listGeminiModels } from '../../src/services/assistant/gemini/models.ts';
import { liveAccount, setupMessage } from '../../src/services/assistant/live/protocol.ts';
import { allowed, FROM_EXTENSION, reachGemini } from './services.ts';

// A page keeps uploads under a lock and deletes them unawaited. Here each is deleted before its check ends.
vi.mock('../../src/services/assistant/gemini/upload-cleanup.ts', () => ({
  sweepUploads() {},
  keepUpload: (_account, name) =>
    onTestFinished(async () => {
      if (await findFile(name, call)) await client.files.delete({ name });
    }),
}));
// What a page has, and Node 20 lacks.
Uint8Array.prototype.toBase64 ??= function () {
  return Buffer.from(this).toString('base64');
};

const google = await reachGemini();
const settings = { ...readSettings({}), geminiKey: google.key, geminiBaseUrl: google.url };
const { signal } = new AbortController();
const call = { account: geminiAccount(settings), signal, onStatus() {} };
const client = geminiClient(call.account, signal);

/** White, 400 px square, with a red box in its top right quarter. */
function scene(type, output) {
  const source = 'color=white:400x400:d=2,drawbox=240:40:120:120:red:fill';
  const bytes = execFileSync('ffmpeg', `-v error -f lavfi -i ${source} ${output} -`.split(' '));
  return new Blob([bytes], { type });
}
const picture = scene('image/png', '-frames:v 1 -c:v png -f image2pipe');

async function ask(parts, { schema, ...changes } = {}) {
  const prompt = { instructions: 'Answer briefly, in English.', turns: [{ role: 'user', parts }], schema };
  let answer = '';
  for await (const text of createGemini({ ...settings, ...changes })(prompt, signal)) answer += text;
  return answer;
}

test('an extension with no host permission passes the preflight', async () => {
  const asked = ['content-type', 'x-goog-api-client', 'x-goog-api-key'];
  const reply = await fetch(
    `${google.url}/${API_VERSION}/models/${DEFAULT_GEMINI_MODEL}:streamGenerateContent`,
    {
      method: 'OPTIONS',
      headers: {
        ...FROM_EXTENSION,
        'access-control-request-method': 'POST',
        'access-control-request-headers': asked.join(),
      },
    },
  );
  expect(allowed(reply, 'allow-origin')).toEqual([FROM_EXTENSION.origin]);
  expect(allowed(reply, 'allow-headers')).toEqual(expect.arrayContaining(asked));
});

test('the default model and its stand-by are listed, and none that cannot answer about a picture', async () => {
  const models = await listGeminiModels(settings, signal);
  expect(models).toEqual(expect.arrayContaining([DEFAULT_GEMINI_MODEL, LITE_GEMINI_MODEL]));
  expect(models.join()).not.toMatch(/tts|image|banana|lyria|research|embedding|gemini-2/);
});

test('an error on the streaming route is JSON labelled as a stream, and elsewhere as JSON', async () => {
  const models = `${google.url}/${API_VERSION}/models`;
  const headers = { 'x-goog-api-key': 'not-a-key', 'content-type': 'application/json' };
  const body = JSON.stringify({ contents: [{ role: 'user', parts: [{ text: 'Hello' }] }] });
  const streamed = await fetch(`${models}/${DEFAULT_GEMINI_MODEL}:streamGenerateContent?alt=sse`, {
    method: 'POST',
    headers,
    body,
  });
  const listed = await fetch(models, { headers });
  expect(streamed.headers.get('content-type')).toContain('text/event-stream');
  expect(listed.headers.get('content-type')).toContain('application/json');
  for (const reply of [streamed, listed]) {
    const { code, details } = (await reply.json()).error;
    expect([code, details.map(({ reason }) => reason)]).toEqual([
      400,
      expect.arrayContaining(['API_KEY_INVALID']),
    ]);
  }
});

test('Flash-Lite answers about a picture', async () => {
  google.script('Red.');
  expect(await ask([picture, 'What colour is the box?'], { geminiModel: LITE_GEMINI_MODEL })).toMatch(/red/i);
});

test('a bad key and an unknown model can be told apart', async () => {
  await expect(ask(['Hello'], { geminiKey: 'not-a-key' })).rejects.toThrow('does not accept this API key');
  await expect(ask(['Hello'], { geminiModel: 'no-such-model' })).rejects.toThrow('does not exist');
});

test('an answer about a picture streams to a proper end', async () => {
  google.script('It is ', 'red.');
  expect(await ask([picture, 'What colour is the box?'])).toMatch(/red/i);
});

test('our schema is accepted, and boxes come as top, left, bottom and right, out of 1000', async () => {
  const question = 'Give the box_2d of the red box.';
  google.script(
    JSON.stringify({ boxes: [{ picture: 0, box_2d: [100, 600, 400, 900], label: 'Box', action: 'mark' }] }),
  );
  const answer = await ask([picture, question], { schema: BOXES_SCHEMA });
  const [{ box }] = readBoxes(answer, question, [{ x: 0, y: 0, width: 400, height: 400 }]).boxes;
  expect(box).toMatchObject({ x: expect.closeTo(240, -2), y: expect.closeTo(40, -2) });
});

test('a clip keeps the name that we give it, takes a lower frame rate, and can be deleted', async () => {
  const { name, uri, mimeType } = await uploadClip(scene('video/webm', '-f webm'), signal, call);
  expect(name).toHaveLength(`files/${randomUUID()}`.length);
  google.script('Red.');
  const chunks = await client.models.generateContentStream({
    model: DEFAULT_GEMINI_MODEL,
    contents: [
      { fileData: { fileUri: uri, mimeType }, videoMetadata: { fps: 0.5 } },
      { text: 'What colour is the box?' },
    ],
    config: { store: false, mediaResolution: 'MEDIA_RESOLUTION_HIGH' },
  });
  let answer = '';
  for await (const { text = '' } of chunks) answer += text;
  expect(answer).toMatch(/red/i);
  await client.files.delete({ name });
  expect(await findFile(name, call)).toBeUndefined();
}, 180_000);

test('the Live API accepts our set-up, with high media resolution, for the default model', async () => {
  const { url, model } = liveAccount(settings);
  const socket = new WebSocket(url, FROM_EXTENSION);
  onTestFinished(() => socket.terminate());
  await once(socket, 'open');
  socket.send(JSON.stringify(setupMessage(model, 'Answer briefly.')));
  const reply = await Promise.race([once(socket, 'message'), once(socket, 'close')]);
  expect(reply.join(' ')).toContain('"setupComplete"');
});
