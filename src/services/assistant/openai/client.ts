import { EventSourceParserStream } from 'eventsource-parser/stream';
import * as v from 'valibot';
// biome-ignore lint/style/noRestrictedImports: the picture that tests a server is our own
import { asRedacted } from '../../../core/redaction/brand.ts';
import type { Settings } from '../../../core/settings/settings.ts';
import {
  type Assistant,
  AssistantError,
  emptyAnswerError,
  interruptedError,
  lengthLimitError,
  type Prompt,
  settingsError,
} from '../assistant.ts';
import { minPictureTokensOf } from './fit-prompt.ts';
import {
  apiBaseUrl,
  incompatibleServerError,
  quoteServerError,
  readJson,
  request,
  ServerErrorText,
} from './http.ts';
import { toMessages } from './messages.ts';
import { detectOllama } from './ollama.ts';

/** What is assumed of a server that does not tell its context. Local ones start small, and hosted ones use HTTPS. */
const LOCAL_CONTEXT_TOKENS = 4096;
const HOSTED_CONTEXT_TOKENS = 32_768;

const Choice = v.object({
  delta: v.nullish(v.object({ content: v.nullish(v.string()) })),
  finish_reason: v.nullish(v.string()),
});
const Chunk = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ choices: v.nullish(v.array(Choice), []), error: v.nullish(ServerErrorText) }),
);

async function* readAnswer(response: Response, settings: Settings): AsyncIterable<string> {
  if (!response.body || !response.headers.get('content-type')?.includes('text/event-stream'))
    throw incompatibleServerError();
  const events = response.body
    .pipeThrough(new TextDecoderStream())
    .pipeThrough(new EventSourceParserStream());
  let finishReason: string | undefined;
  let answered = false;
  for await (const { data } of events) {
    if (data === '[DONE]') break;
    const {
      choices: [choice],
      error,
    } = v.parse(Chunk, data);
    if (error)
      throw new AssistantError(
        `The server failed (${quoteServerError(error, settings)}). Try again.`,
        'retry',
      );
    finishReason = choice?.finish_reason || finishReason;
    const text = choice?.delta?.content ?? '';
    yield text;
    answered ||= text.trim() !== '';
  }
  // When Ollama fails in mid-stream, the only sign is a missing finish reason.
  if (!finishReason) throw interruptedError();
  if (finishReason === 'length') throw lengthLimitError();
  if (finishReason === 'content_filter') {
    throw new AssistantError('The server’s filter stopped the answer. Reword the question.', 'rephrase');
  }
  if (!answered) throw emptyAnswerError('The server');
}

function typedContextTokens({ otherContextTokens }: Settings): number | undefined {
  const digits = otherContextTokens.replace(/[\s,._]/g, '');
  if (digits === '') return undefined;
  if (/^[1-9]\d*$/.test(digits)) return Number(digits);
  throw settingsError('The context size must be a number of tokens, such as 8192. Correct it in Settings.');
}

/** Checks that the model can take the prompt's pictures, and returns the size of its context in tokens. */
async function inspectModel(settings: Settings, { turns }: Prompt, signal: AbortSignal): Promise<number> {
  const { otherModel } = settings;
  const typed = typedContextTokens(settings);
  const ollama = await detectOllama(settings, signal);
  if (!ollama)
    return (
      typed ?? (apiBaseUrl(settings).startsWith('https:') ? HOSTED_CONTEXT_TOKENS : LOCAL_CONTEXT_TOKENS)
    );
  const hasMedia = turns.some(({ parts }) =>
    parts.some((part) => typeof part !== 'string' && !('facts' in part)),
  );
  if (hasMedia && (await ollama.canSee(otherModel)) === false)
    throw settingsError(
      `“${otherModel}” reads only text. In Settings, choose a model that can see pictures.`,
    );
  return (await ollama.contextTokens(otherModel)) ?? typed ?? LOCAL_CONTEXT_TOKENS;
}

export function createChat(settings: Settings): Assistant {
  return async function* answer(prompt, signal, observer) {
    const { schema } = prompt;
    const limits = {
      contextTokens: await inspectModel(settings, prompt, signal),
      minPictureTokens: minPictureTokensOf(settings.otherModel),
    };
    const body = {
      model: settings.otherModel,
      messages: await toMessages(prompt, limits, observer),
      stream: true,
      ...(schema && { response_format: { type: 'json_schema', json_schema: { name: 'answer', schema } } }),
    };
    observer?.onStatus();
    const response = await request(settings, 'chat/completions', signal, JSON.stringify(body));
    try {
      yield* readAnswer(response, settings);
    } catch (error) {
      signal.throwIfAborted();
      throw error instanceof AssistantError ? error : interruptedError();
    }
  };
}

/** Creates an assistant that transcribes the WAV file in its prompt. */
export function createTranscriber(settings: Settings): Assistant {
  return async function* transcribe({ turns }, signal) {
    const form = new FormData();
    form.set('model', settings.otherSpeechModel || settings.otherModel);
    for (const part of turns.flatMap(({ parts }) => parts)) {
      if (part instanceof Blob) form.set('file', part, 'speech.wav');
    }
    const response = await request(settings, 'audio/transcriptions', signal, form);
    yield (await readJson(response, v.object({ text: v.string() }))).text;
  };
}

/** Lists the server's models, without those that it says cannot see pictures. */
export async function listOtherModels(settings: Settings, signal: AbortSignal): Promise<string[]> {
  // Ollama gives `null` when it has none.
  const List = v.object({ data: v.nullable(v.array(v.object({ id: v.string() })), []) });
  const { data } = await readJson(await request(settings, 'models', signal), List);
  const ollama = await detectOllama(settings, signal);
  const canSee = await Promise.all(data.map(({ id }) => ollama?.canSee(id)));
  const names = data.filter((_, index) => canSee[index] !== false).map(({ id }) => id);
  if (ollama && names.length === 0)
    throw settingsError(
      'Ollama has no model that can see pictures. Fetch one, such as with “ollama pull qwen3-vl”.',
    );
  return names;
}

/**
 * Tests the server with a real question about a picture, because a server may list its models and still
 * reject a POST or lack vision support.
 */
export async function testOtherServer(settings: Settings, picture: Blob, signal: AbortSignal): Promise<void> {
  if (!settings.otherModel) {
    await listOtherModels(settings, signal);
    throw new AssistantError('The server answers. Choose its model above, then test again.', 'settings');
  }
  const turns = [{ role: 'user', parts: [asRedacted(picture), 'Can you see this?'] }] as const;
  for await (const chunk of createChat(settings)({ instructions: 'Answer in one word.', turns }, signal)) {
    if (chunk) return;
  }
}
