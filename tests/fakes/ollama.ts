import * as v from 'valibot';
import { truncate } from './ollama-context.ts';

const CAPABILITIES = { 'qwen3-vl:8b': ['completion', 'vision'], 'text-only:1b': ['completion'] };

const Piece = v.union([
  v.strictObject({ type: v.literal('text'), text: v.string() }),
  v.strictObject({
    type: v.literal('image_url'),
    image_url: v.strictObject({
      url: v.pipe(v.string(), v.regex(/^data:image\/(png|jpeg|webp);base64,/, 'invalid image input')),
    }),
  }),
]);
const ChatRequest = v.pipe(
  v.string(),
  v.parseJson(),
  v.strictObject({
    model: v.string(),
    stream: v.optional(v.boolean()),
    _debug_render_only: v.optional(v.boolean()),
    messages: v.array(
      v.strictObject({
        role: v.picklist(['system', 'user', 'assistant']),
        content: v.union([v.string(), v.array(Piece)]),
      }),
    ),
    response_format: v.optional(
      v.strictObject({
        type: v.literal('json_schema'),
        json_schema: v.object({ name: v.string(), schema: v.looseObject({}) }),
      }),
    ),
  }),
);

export const delta = (fields, finish = null) => ({
  object: 'chat.completion.chunk',
  choices: [{ index: 0, delta: { role: 'assistant', content: '', ...fields }, finish_reason: finish }],
});
const ERROR_TYPES = { 400: 'invalid_request_error', 404: 'not_found_error' };
export const failure = (status, message, headers = {}) => ({
  status,
  headers,
  json: { error: { message, type: ERROR_TYPES[status] ?? 'api_error', param: null, code: null } },
});

const answer = {
  events: [
    delta({ reasoning: 'Private reasoning.' }),
    delta({ content: 'A local ' }),
    delta({ content: 'answer.' }),
    delta({}, 'stop'),
    { choices: [], usage: { total_tokens: 900 } },
    '[DONE]',
  ],
};

/**
 * Ollama, as version 0.24 behaves. `origins` is its OLLAMA_ORIGINS, and it transcribes only once `speech` is set.
 * Without `hasNativeApi` it stands for any other OpenAI-compatible server. `replies` replace the next answers.
 * `requests` holds each question with what reached the model of it, and `headers` those of all that arrived.
 */
export function createOllamaStandIn() {
  const ollama = {
    origins: [],
    contextTokens: 4096,
    hasNativeApi: true,
    models: { ...CAPABILITIES },
    speech: undefined,
    replies: [],
    requests: [],
    headers: [],
    handle,
  };
  const loaded = new Set();

  function chat(text) {
    const { success, output: body, issues } = v.safeParse(ChatRequest, text);
    if (!success) return failure(400, issues[0].message);
    if (!ollama.models[body.model]) return failure(404, `model '${body.model}' not found`);
    const seen = truncate(body.messages, ollama.contextTokens);
    if (body._debug_render_only)
      return {
        json: {
          _debug_info: { rendered_template: seen.text, image_count: seen.pictures.length || undefined },
        },
      };
    // Qwen's vision models take at least 1,024 tokens a picture, which is more than Ollama counted when it truncated.
    const tokens = seen.pictures.length * 1024 + seen.text.length / 4;
    if (/qwen/.test(body.model) && tokens > ollama.contextTokens)
      return failure(400, `request (${Math.ceil(tokens)} tokens) exceeds the available context size`);
    // A model without vision answers all the same, as if there were no picture.
    const pictures = ollama.models[body.model].includes('vision') ? seen.pictures : [];
    ollama.requests.push({ body, ...seen, pictures });
    return ollama.replies.shift() ?? answer;
  }

  function nativeReply(route, body) {
    if (route === 'GET /api/ps')
      return {
        json: {
          models: [...loaded].map((name) => ({ name, model: name, context_length: ollama.contextTokens })),
        },
      };
    const { model } = JSON.parse(body);
    if (!ollama.models[model]) return { status: 404, json: { error: `model '${model}' not found` } };
    if (route === 'POST /api/show') return { json: { capabilities: ollama.models[model] } };
    loaded.add(model);
    return { json: { model, response: '', done: true, done_reason: 'load' } };
  }

  async function replyTo({ method, url, headers, body }) {
    const route = `${method} ${url.pathname}`;
    if (method === 'OPTIONS')
      return { status: 204, headers: { 'access-control-allow-headers': 'Authorization,Content-Type' } };
    if (ollama.hasNativeApi && ['GET /api/ps', 'POST /api/show', 'POST /api/generate'].includes(route))
      return nativeReply(route, body);
    if (route === 'GET /v1/models') {
      const data = Object.keys(ollama.models).map((id) => ({ id, object: 'model', owned_by: 'library' }));
      return { json: { object: 'list', data: data.length > 0 ? data : null } };
    }
    if (route === 'POST /v1/chat/completions') return chat(body.toString());
    if (route !== 'POST /v1/audio/transcriptions' || !ollama.speech)
      return { status: 404, text: '404 page not found' };
    ollama.requests.push({ form: await new Response(body, { headers }).formData() });
    return { json: { text: ollama.speech } };
  }

  async function handle(request, response) {
    const { origin } = request.headers;
    ollama.headers.push(request.headers);
    if (origin && !ollama.origins.includes(origin)) return response.writeHead(403).end();
    if (origin) response.setHeader('access-control-allow-origin', origin);
    const { status = 200, headers, json, text, events } = await replyTo(request);
    const type = (events && 'text/event-stream') || (json && 'application/json') || 'text/plain';
    response.writeHead(status, { 'content-type': type, ...headers });
    for (const event of events ?? [])
      response.write(`data: ${event === '[DONE]' ? event : JSON.stringify(event)}\n\n`);
    response.end(text ?? JSON.stringify(json));
  }

  return ollama;
}
