// What our code relies on Ollama to do. docs/development/testing.md says how to run this against a real one.
import { afterAll, expect, test } from 'vitest';
import { readSettings } from '../../src/core/settings/settings.ts';
import { listOtherModels } from '../../src/services/assistant/openai/client.ts';
import { detectOllama } from '../../src/services/assistant/openai/ollama.ts';
import { serveOnLoopback } from '../fakes/loopback.ts';
import { createOllamaStandIn } from '../fakes/ollama.ts';
import { allowed, FROM_EXTENSION } from './services.ts';

async function reachOllama() {
  const { OLLAMA_URL, VISION_MODEL, TEXT_MODEL } = process.env;
  if (import.meta.env.MODE === 'ollama')
    return { url: OLLAMA_URL, vision: VISION_MODEL, textOnly: TEXT_MODEL };
  const { url, origins, close } = await serveOnLoopback(createOllamaStandIn());
  origins.push(FROM_EXTENSION.origin);
  afterAll(close);
  return { url, vision: 'qwen3-vl:8b', textOnly: 'text-only:1b' };
}

const { url, vision, textOnly } = await reachOllama();
const settings = readSettings({ otherUrl: url });
const { signal } = new AbortController();
const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const picture = (type = 'png') => ({
  type: 'image_url',
  image_url: { url: `data:image/${type};base64,${PIXEL}` },
});
const text = (words) => ({ type: 'text', text: words });
const post = (path, body, headers = FROM_EXTENSION) =>
  fetch(url + path, { method: 'POST', headers, body: JSON.stringify(body) });
const chat = (model, content, options = {}) =>
  post('/v1/chat/completions', { model, messages: [{ role: 'user', content }], ...options });

test('an origin in OLLAMA_ORIGINS passes the preflight, and any other gets an empty 403', async () => {
  const preflight = await fetch(`${url}/v1/chat/completions`, {
    method: 'OPTIONS',
    headers: { ...FROM_EXTENSION, 'access-control-request-method': 'POST' },
  });
  expect(allowed(preflight, 'allow-origin')).toEqual([FROM_EXTENSION.origin]);
  expect(allowed(preflight, 'allow-headers')).toEqual(
    expect.arrayContaining(['authorization', 'content-type']),
  );
  const refused = await post('/v1/chat/completions', {}, { origin: `chrome-extension://${'b'.repeat(32)}` });
  expect([refused.status, await refused.text(), allowed(refused, 'allow-origin')]).toEqual([403, '', ['']]);
});

test('an error is an object under /v1, and a string on the native routes', async () => {
  const replies = [
    await chat('absent', 'Hello'),
    await chat(vision, [picture('gif')]),
    await post('/api/show', { model: 'absent' }),
  ];
  expect(
    await Promise.all(replies.map(async (reply) => [reply.status, (await reply.json()).error])),
  ).toMatchObject([
    [404, { message: "model 'absent' not found", type: 'not_found_error' }],
    [400, { message: 'invalid image input', type: 'invalid_request_error' }],
    [404, "model 'absent' not found"],
  ]);
});

test('the native routes tell which models can see, and how large the context is', async () => {
  const models = await listOtherModels(settings, signal);
  expect([models.includes(vision), models.includes(textOnly)]).toEqual([true, false]);
  expect(await (await detectOllama(settings, signal)).contextTokens(vision)).toBeGreaterThanOrEqual(4096);
});

test('what does not fit is dropped from the front, without an error', async () => {
  const tokens = await (await detectOllama(settings, signal)).contextTokens(vision);
  const tooLong = text('7 word '.repeat(tokens));
  const seen = async (content) =>
    (await (await chat(vision, content, { _debug_render_only: true })).json())._debug_info;
  expect((await seen([picture(), tooLong, text('Question')])).image_count).toBeUndefined();
  expect(await seen([tooLong, text('Question'), picture()])).toEqual({
    image_count: 1,
    rendered_template: expect.stringContaining('Question'),
  });
});
