// How an answer can fall short, with any provider.
import { AssistantError, PassingError } from './assistant.ts';

export const brokenOff = (): AssistantError =>
  new PassingError('The connection ended before the answer did.', 'Try again.');

export const emptyAnswer = (who: string): AssistantError =>
  new AssistantError(`${who} sent an empty answer. Try again.`, 'retry');

export const tooLong = (): AssistantError =>
  new AssistantError('The answer reached the model’s length limit. Ask for less at a time.', 'rephrase');
