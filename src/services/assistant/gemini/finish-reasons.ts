import { AssistantError, emptyAnswerError, interruptedError, lengthLimitError } from '../assistant.ts';

const humanise = (reason: string): string => reason.toLowerCase().replaceAll('_', ' ');

/** Explains a prompt that Gemini received but blocked. */
export function explainBlock(blockReason: string): AssistantError {
  return new AssistantError(
    `Gemini blocked this question or picture (${humanise(blockReason)}). Reword the question, or blur part of the picture.`,
    'rephrase',
  );
}

/** Explains why a stream ended without a complete answer. */
export function explainFinish(finishReason: string | undefined): AssistantError {
  switch (finishReason) {
    case undefined:
      return interruptedError();
    case 'STOP':
      return emptyAnswerError('Gemini');
    case 'MAX_TOKENS':
      return lengthLimitError();
    case 'RECITATION':
      return new AssistantError(
        'Gemini stopped, as it was repeating published text. Ask for a summary instead.',
        'rephrase',
      );
    default:
      return new AssistantError(
        `Gemini stopped its answer (${humanise(finishReason)}). Reword the question.`,
        'rephrase',
      );
  }
}
