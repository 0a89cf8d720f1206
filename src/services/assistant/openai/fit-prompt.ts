// Ollama silently drops whatever does not fit its context, from the front. So we choose what goes, and say so.
import type { Context } from '../../../core/assistant/context/context.ts';
import { fitContext } from '../../../core/assistant/context/fit-context.ts';
import { estimateTokens } from '../../../core/assistant/tokens.ts';
import { counted } from '../../../core/format.ts';
import { AssistantError } from '../assistant.ts';

export const MAX_PICTURES = 4;
const MAX_TOTAL_PIXELS = 1_600_000;
const MIN_TOTAL_PIXELS = 200_000;
/** The dearest common rate, of one token for each patch of 28 × 28. */
const PIXELS_PER_TOKEN = 784;
/** What Ollama counts for a picture of any size when it decides what to drop. */
const TOKENS_PER_PICTURE = 768;
/** Ollama enlarges a picture for Qwen's vision models until it costs this much. */
const QWEN_TOKENS_PER_PICTURE = 1024;
const ANSWER_TOKENS = 600;
/** For the chat template's markers, and for a picture's label. */
const MESSAGE_TOKENS = 8;
const LABEL_TOKENS = 45;

export interface PromptContent {
  /** The instructions and the question, which are never shortened. */
  readonly required: string;
  readonly facts?: Context;
  /** The text of each earlier exchange, oldest first. */
  readonly exchanges: readonly string[];
  /** The area of each picture. */
  readonly picturePixels: readonly number[];
}

export interface ModelLimits {
  readonly contextTokens: number;
  /** What a picture really costs this model, however small it is. */
  readonly minPictureTokens: number;
}

export const minPictureTokensOf = (model: string): number =>
  /qwen/i.test(model) ? QWEN_TOKENS_PER_PICTURE : 0;

export interface FittedPrompt {
  readonly pictureCount: number;
  readonly pixelsPerPicture: number;
  readonly factsText: string;
  /** How many of the latest exchanges are kept. */
  readonly exchangeCount: number;
  /** The text that is missing, in words for the user. */
  readonly leftOut: readonly string[];
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/** Gives the room to the question, then the pictures and the answer, and what is left to the facts and the history. */
export function fitPrompt(
  { required, facts, exchanges, picturePixels }: PromptContent,
  { contextTokens, minPictureTokens }: ModelLimits,
): FittedPrompt {
  const room = contextTokens - estimateTokens(required) - 4 * MESSAGE_TOKENS;
  const pictureCount = Math.min(
    picturePixels.length,
    MAX_PICTURES,
    Math.floor(room / (TOKENS_PER_PICTURE + LABEL_TOKENS)),
    Math.floor((room - ANSWER_TOKENS) / (minPictureTokens + LABEL_TOKENS)),
  );
  const totalPixels = Math.min(
    MAX_TOTAL_PIXELS,
    (room - ANSWER_TOKENS - pictureCount * LABEL_TOKENS) * PIXELS_PER_TOKEN,
  );
  if (
    room < ANSWER_TOKENS ||
    (picturePixels.length > 0 && (pictureCount < 1 || totalPixels < MIN_TOTAL_PIXELS))
  ) {
    throw new AssistantError(
      `The question is too long for this model’s context of ${contextTokens.toLocaleString('en')} tokens. Shorten it, or give the model a larger context.`,
      'rephrase',
    );
  }
  const pixelsPerPicture = totalPixels / Math.max(1, pictureCount);
  const pictureTokens = sum(
    picturePixels
      .slice(0, pictureCount)
      .map((pixels) => Math.max(minPictureTokens, Math.min(pixels, pixelsPerPicture) / PIXELS_PER_TOKEN)),
  );
  // The prompt must fit by Ollama's flat count, and together with the answer by the model's true one.
  const reserved = Math.max(pictureCount * TOKENS_PER_PICTURE, pictureTokens + ANSWER_TOKENS);
  const textRoom = room - reserved - pictureCount * LABEL_TOKENS;

  const costs = exchanges.map((text) => estimateTokens(text) + 2 * MESSAGE_TOKENS);
  const costOfLatest = (count: number): number => sum(costs.slice(costs.length - count));
  // A follow-up makes no sense without its history, so long facts take no more than half of the room from it.
  const factsTokens = facts ? estimateTokens(fitContext(facts, textRoom / 2).text) : 0;
  let exchangeCount = exchanges.length;
  while (exchangeCount > 0 && costOfLatest(exchangeCount) > textRoom - factsTokens) exchangeCount--;
  const fitted = facts
    ? fitContext(facts, textRoom - costOfLatest(exchangeCount))
    : { text: '', leftOut: [] };
  const lost = exchanges.length - exchangeCount;
  return {
    pictureCount,
    pixelsPerPicture,
    factsText: fitted.text,
    exchangeCount,
    leftOut: [...fitted.leftOut, ...(lost > 0 ? [counted(lost, 'earlier exchange')] : [])],
  };
}
