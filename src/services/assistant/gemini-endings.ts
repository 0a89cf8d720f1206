import { AssistantError } from './assistant.ts';
import { brokenOff, emptyAnswer, tooLong } from './endings.ts';

const inWords = (reason: string): string => reason.toLowerCase().replaceAll('_', ' ');

/** Gemini accepted the request, and would not look at it. */
export function explainBlock(blockReason: string): AssistantError {
  return new AssistantError(
    `Gemini blocked this question or picture (${inWords(blockReason)}). Reword the question, or blur part of the picture.`,
    'rephrase',
  );
}

/** The stream ended without a whole answer. */
export function explainFinish(finishReason: string | undefined): AssistantError {
  switch (finishReason) {
    case undefined:
      return brokenOff();
    case 'STOP':
      return emptyAnswer('Gemini');
    case 'MAX_TOKENS':
      return tooLong();
    case 'RECITATION':
      return new AssistantError(
        'Gemini stopped, as it was repeating published text. Ask for a summary instead.',
        'rephrase',
      );
    default:
      return new AssistantError(
        `Gemini stopped its answer (${inWords(finishReason)}). Reword the question.`,
        'rephrase',
      );
  }
}
