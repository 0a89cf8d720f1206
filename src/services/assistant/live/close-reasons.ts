import { AssistantError } from '../assistant.ts';
import type { CloseInfo } from './connection.ts';
import type { LiveAccount } from './protocol.ts';

/** Codes 1007 and 1008 mean that the server found a message invalid or against its policy. */
export const isRejection = ({ code }: CloseInfo): boolean => code === 1007 || code === 1008;

/**
 * Returns an error if reconnecting cannot help. One close code covers several causes, so the reason's text
 * decides.
 */
export function permanentError({ reason }: CloseInfo, { model }: LiveAccount): AssistantError | undefined {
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
  const message = causes.find(([pattern]) => pattern.test(reason))?.[1];
  return message ? new AssistantError(message, 'settings') : undefined;
}

/** Explains a closed connection after reconnecting has failed. */
export function explainClose(
  closeInfo: CloseInfo,
  { apiKey }: LiveAccount,
  hasConnected: boolean,
): AssistantError {
  // A close reason is truncated to 123 bytes, so it may hold only the start of the key.
  const pattern = closeInfo.reason.replace(/\S+/g, (word) =>
    word.includes(apiKey.slice(0, 6)) ? '…' : word,
  );
  const detail = pattern && ` (${pattern})`;
  if (isRejection(closeInfo))
    return new AssistantError(
      `Gemini refused the live talk${detail}. Check the key and the live model in Settings.`,
      'settings',
    );
  const problem = hasConnected ? 'The live talk was cut off' : 'Gemini could not be reached';
  return new AssistantError(`${problem}${detail}. Check your connection and try again.`, 'retry');
}
