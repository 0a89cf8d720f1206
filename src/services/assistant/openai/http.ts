// This module sends requests to Ollama or any other OpenAI-compatible server, and explains their errors.
import * as v from 'valibot';
import { DEFAULT_OTHER_URL, type Settings } from '../../../core/settings/settings.ts';
import { type AssistantError, settingsError, TransientError } from '../assistant.ts';
import { MAX_QUOTED_LENGTH, redactKey, validateBaseUrl, validateKey } from '../keys.ts';

type Route = 'chat/completions' | 'audio/transcriptions' | 'models';

/** Accepts OpenAI's error object, or the plain string that Ollama's own routes return. */
export const ServerErrorText = v.union([
  v.string(),
  v.pipe(
    v.object({ message: v.string() }),
    v.transform(({ message }) => message),
  ),
]);
const ErrorBody = v.pipe(v.string(), v.parseJson(), v.object({ error: ServerErrorText }));

export const quoteServerError = (errorText: string, { otherKey }: Settings): string =>
  redactKey(errorText, otherKey).slice(0, MAX_QUOTED_LENGTH);

export const incompatibleServerError = (): AssistantError =>
  settingsError(
    'The server does not answer like an OpenAI-compatible one. Check its address in Settings: most end in /v1.',
  );

const corsError = (): AssistantError =>
  settingsError(
    `The server is running, but refuses this extension. For Ollama, set OLLAMA_ORIGINS=chrome-extension://${chrome.runtime.id} and restart it. For another server, allow that origin (CORS).`,
  );

export function apiBaseUrl({ otherUrl, otherKey }: Settings): string {
  const address = validateBaseUrl(otherUrl || DEFAULT_OTHER_URL, 'server address', otherKey);
  return new URL(address).pathname === '/' ? `${address}/v1` : address.replace(/\/chat\/completions$/, '');
}

/**
 * `fetch` throws the same error whether a server is down or rejects our origin. A `no-cors` request tells
 * them apart, because it fails only if the server is down.
 */
async function explainNetworkError(address: string, signal: AbortSignal): Promise<AssistantError> {
  const isRunning = await fetch(`${address}/models`, { mode: 'no-cors', credentials: 'omit', signal }).catch(
    () => false,
  );
  signal.throwIfAborted();
  if (isRunning) return corsError();
  return settingsError(
    `Nothing answers at ${new URL(address).origin}. Start the server, or correct its address in Settings.`,
  );
}

async function explainHttpError(
  response: Response,
  route: Route,
  settings: Settings,
): Promise<AssistantError> {
  const { status } = response;
  const body = await response.text().catch(() => '');
  const parsed = v.safeParse(ErrorBody, body);
  const errorText = parsed.success ? quoteServerError(parsed.output.error, settings) : '';
  const reason = errorText || `error ${status}`;
  const lacksRoute = [404, 405, 501].includes(status) && !/model/i.test(errorText);

  if (status === 401) return settingsError('The server wants a valid key. Check the server key in Settings.');
  if (status === 403 && !body) return corsError();
  if (status === 402 || body.includes('insufficient_quota')) {
    return settingsError('The credit for this server is used up. Add some, or use another key.');
  }
  if (route === 'audio/transcriptions' && lacksRoute) {
    return settingsError(
      'This server cannot turn speech into text. Type the question, or use Gemini for speech.',
    );
  }
  if (lacksRoute) return incompatibleServerError();
  if (status === 404) {
    return settingsError(
      `The server lacks the model (${reason}). Choose another in Settings, or fetch it with “ollama pull”.`,
    );
  }
  if ([408, 429, 502, 503, 504].includes(status)) {
    const seconds = Math.ceil(Number(response.headers.get('retry-after')));
    const nextStep = seconds > 0 ? `Try again in ${seconds} s.` : 'Try again in a moment.';
    return new TransientError(
      `The server is busy (error ${status}).`,
      nextStep,
      seconds > 0 ? seconds : undefined,
    );
  }
  if (/context (size|length|window)/i.test(body))
    return settingsError(
      'The question and its pictures do not fit this model’s context. Give the model a larger one (for Ollama, OLLAMA_CONTEXT_LENGTH), or crop the picture.',
    );
  const needed = route === 'audio/transcriptions' ? 'a speech model' : 'a model that can see pictures';
  return settingsError(`The server refused the request (${reason}). Check that Settings name ${needed}.`);
}

export function requestInit(
  { otherKey }: Settings,
  signal: AbortSignal,
  body?: FormData | string,
): RequestInit {
  validateKey(otherKey);
  return {
    method: body ? 'POST' : 'GET',
    headers: {
      ...(otherKey && { authorization: `Bearer ${otherKey}` }),
      ...(typeof body === 'string' && { 'content-type': 'application/json' }),
    },
    body,
    signal,
  };
}

/** Sends a POST if there is a body, and a GET otherwise. Throws unless the response is successful. */
export async function request(
  settings: Settings,
  route: Route,
  signal: AbortSignal,
  body?: FormData | string,
): Promise<Response> {
  const init = requestInit(settings, signal, body);
  const address = apiBaseUrl(settings);
  const response = await fetch(`${address}/${route}`, init).catch(async () => {
    throw await explainNetworkError(address, signal);
  });
  if (response.ok) return response;
  throw await explainHttpError(response, route, settings);
}

export async function readJson<Value>(
  response: Response,
  schema: v.GenericSchema<unknown, Value>,
): Promise<Value> {
  const parsed = v.safeParse(schema, await response.json().catch(() => undefined));
  if (parsed.success) return parsed.output;
  throw incompatibleServerError();
}
