import { AssistantError } from '../assistant.ts';
import type { Closure } from './connection.ts';
import type { LiveAccount } from './wire.ts';

/** The WebSocket codes for a message that is invalid or against policy. */
export const isRefusal = ({ code }: Closure): boolean => code === 1007 || code === 1008;

/** A cause that trying again cannot mend. One code serves for several causes, so this goes by the words. */
export function lastingCause({ reason }: Closure, { model }: LiveAccount): AssistantError | undefined {
  const causes: [RegExp, string][] = [
    [
      /quota|billing|credit|resource.*exhausted/i,
      'This key’s quota for live talk is used up. Type your question, try later, or use another key.',
    ],
    [
      /api.?key|credential|unregistered caller/i,
      'Google does not accept this API key for live talk. Check it in Settings, or make a new one.',
    ],
    [
      /location is not supported/i,
      'Google does not offer live talk to this key in your region. A key with billing turned on may work.',
    ],
    [
      /model.*(not found|not supported|no longer)/i,
      `The live model “${model}” is retired or does not exist. Choose another in Settings.`,
    ],
  ];
  const message = causes.find(([words]) => words.test(reason))?.[1];
  return message ? new AssistantError(message, 'settings') : undefined;
}

/** For when trying again has not helped. */
export function explainClosure(
  closure: Closure,
  { apiKey }: LiveAccount,
  hasTalked: boolean,
): AssistantError {
  // A reason is cut at 123 bytes, so it may hold only the start of the key.
  const words = closure.reason.replace(/\S+/g, (word) => (word.includes(apiKey.slice(0, 6)) ? '…' : word));
  const detail = words && ` (${words})`;
  if (isRefusal(closure))
    return new AssistantError(
      `Gemini refused the live talk${detail}. Check the key and the live model in Settings.`,
      'settings',
    );
  const what = hasTalked ? 'The live talk was cut off' : 'Gemini could not be reached';
  return new AssistantError(`${what}${detail}. Check your connection and try again.`, 'retry');
}
