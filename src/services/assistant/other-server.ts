// Requests to Ollama, or any other server with OpenAI's API, and what its refusals mean.
import * as v from 'valibot';
import { DEFAULT_OTHER_URL, type Settings } from '../../core/settings.ts';
import { AssistantError, PassingError } from './assistant.ts';
import { checkedAddress, checkKey, MAX_QUOTED_LENGTH, withoutKey } from './keys.ts';

type Route = 'chat/completions' | 'audio/transcriptions' | 'models';

/** OpenAI's form of an error, or the bare text of Ollama's own routes. */
export const Complaint = v.union([
  v.string(),
  v.pipe(
    v.object({ message: v.string() }),
    v.transform(({ message }) => message),
  ),
]);
const Refusal = v.pipe(v.string(), v.parseJson(), v.object({ error: Complaint }));

const inSettings = (message: string): AssistantError => new AssistantError(message, 'settings');

export const quote = (words: string, { otherKey }: Settings): string =>
  withoutKey(words, otherKey).slice(0, MAX_QUOTED_LENGTH);

export const notCompatible = (): AssistantError =>
  inSettings(
    'The server does not answer like an OpenAI-compatible one. Check its address in Settings: most end in /v1.',
  );

const originRefused = (): AssistantError =>
  inSettings(
    `The server is running, but refuses this extension. For Ollama, set OLLAMA_ORIGINS=chrome-extension://${chrome.runtime.id} and restart it. For another server, allow that origin (CORS).`,
  );

function apiAddress({ otherUrl, otherKey }: Settings): string {
  const address = checkedAddress(otherUrl || DEFAULT_OTHER_URL, 'server address', otherKey);
  return new URL(address).pathname === '/' ? `${address}/v1` : address.replace(/\/chat\/completions$/, '');
}

/** `fetch` fails alike for a server that is down and one that refuses our origin. Only the first fails without CORS. */
async function explainSilence(address: string, signal: AbortSignal): Promise<AssistantError> {
  const isRunning = await fetch(`${address}/models`, { mode: 'no-cors', credentials: 'omit', signal }).catch(
    () => false,
  );
  signal.throwIfAborted();
  if (isRunning) return originRefused();
  return inSettings(
    `Nothing answers at ${new URL(address).origin}. Start the server, or correct its address in Settings.`,
  );
}

async function explainRefusal(response: Response, route: Route, settings: Settings): Promise<AssistantError> {
  const { status } = response;
  const body = await response.text().catch(() => '');
  const refusal = v.safeParse(Refusal, body);
  const words = refusal.success ? quote(refusal.output.error, settings) : '';
  const reason = words || `error ${status}`;
  const lacksRoute = [404, 405, 501].includes(status) && !/model/i.test(words);

  if (status === 401) return inSettings('The server wants a valid key. Check the server key in Settings.');
  if (status === 403 && !body) return originRefused();
  if (status === 402 || body.includes('insufficient_quota')) {
    return inSettings('The credit for this server is used up. Add some, or use another key.');
  }
  if (route === 'audio/transcriptions' && lacksRoute) {
    return inSettings(
      'This server cannot turn speech into text. Type the question, or use Gemini for speech.',
    );
  }
  if (lacksRoute) return notCompatible();
  if (status === 404) {
    return inSettings(
      `The server lacks the model (${reason}). Choose another in Settings, or fetch it with “ollama pull”.`,
    );
  }
  if ([408, 429, 502, 503, 504].includes(status)) {
    const seconds = Math.ceil(Number(response.headers.get('retry-after')));
    const nextStep = seconds > 0 ? `Try again in ${seconds} s.` : 'Try again in a moment.';
    return new PassingError(
      `The server is busy (error ${status}).`,
      nextStep,
      seconds > 0 ? seconds : undefined,
    );
  }
  const needed = route === 'audio/transcriptions' ? 'a speech model' : 'a model that can see pictures';
  return inSettings(`The server refused the request (${reason}). Check that Settings name ${needed}.`);
}

/** A POST if there is a body. Gives only a successful response. */
export async function request(
  settings: Settings,
  route: Route,
  signal: AbortSignal,
  body?: FormData | string,
): Promise<Response> {
  checkKey(settings.otherKey);
  const address = apiAddress(settings);
  const response = await fetch(`${address}/${route}`, {
    method: body ? 'POST' : 'GET',
    headers: {
      ...(settings.otherKey && { authorization: `Bearer ${settings.otherKey}` }),
      ...(typeof body === 'string' && { 'content-type': 'application/json' }),
    },
    body,
    signal,
  }).catch(async () => {
    throw await explainSilence(address, signal);
  });
  if (response.ok) return response;
  throw await explainRefusal(response, route, settings);
}

export async function readJson<Value>(
  response: Response,
  schema: v.GenericSchema<unknown, Value>,
): Promise<Value> {
  const parsed = v.safeParse(schema, await response.json().catch(() => undefined));
  if (parsed.success) return parsed.output;
  throw notCompatible();
}
