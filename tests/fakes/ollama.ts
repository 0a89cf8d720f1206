import * as v from 'valibot';

const MODELS = ['qwen3-vl:8b', 'text-only:1b'];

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
    stream: v.literal(true),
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
export const failure = (status, message, headers = {}) => ({
  status,
  headers,
  json: { error: { message, type: 'api_error' } },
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
 * Ollama's OpenAI-compatible routes. `origins` is its OLLAMA_ORIGINS, and it transcribes only once `speech` is set.
 * `replies` replace the next answers. `requests` holds the questions, and `headers` those of all that arrived.
 */
export function createOllamaStandIn() {
  const ollama = { origins: [], speech: undefined, replies: [], requests: [], headers: [], handle };

  function chat(text) {
    const { success, output: body, issues } = v.safeParse(ChatRequest, text);
    if (!success) return failure(400, v.summarize(issues));
    if (!MODELS.includes(body.model)) return failure(404, `model '${body.model}' not found`);
    const pictures = body.messages
      .flatMap(({ content }) => content)
      .filter((piece) => piece.image_url)
      .map((piece) => Buffer.from(piece.image_url.url.split(',')[1], 'base64'));
    if (pictures.length && body.model.startsWith('text-only'))
      return failure(500, 'this model is missing data required for image input');
    ollama.requests.push({ body, pictures });
    return ollama.replies.shift() ?? answer;
  }

  async function replyTo({ method, url, headers, body }) {
    const route = `${method} ${url.pathname}`;
    if (method === 'OPTIONS')
      return { status: 204, headers: { 'access-control-allow-headers': 'authorization, content-type' } };
    if (route === 'GET /v1/models') return { json: { object: 'list', data: MODELS.map((id) => ({ id })) } };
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
