// How an answer can fall short, with any provider.
import { AssistantError, TransientError } from './assistant.ts';

export const interruptedError = (): AssistantError =>
  new TransientError('The connection ended before the answer did.', 'Try again.');

export const emptyAnswerError = (providerName: string): AssistantError =>
  new AssistantError(`${providerName} sent an empty answer. Try again.`, 'retry');

export const lengthLimitError = (): AssistantError =>
  new AssistantError('The answer reached the model’s length limit. Ask for less at a time.', 'rephrase');
