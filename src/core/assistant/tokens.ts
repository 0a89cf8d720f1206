const CHARACTERS_PER_TOKEN = 3.5;
/** What a tokenizer seldom splits: a few letters, a run of spaces, or any other single character. */
const PIECE = / ?[A-Z]?[a-z]{1,5}| {2,8}|[^ ]/g;

/**
 * Estimates a text's tokens without knowing the model. It usually errs high. Digits,
 * punctuation and other scripts count a token for each character.
 */
export function estimateTokens(text: string): number {
  const pieces = text.match(PIECE)?.length ?? 0;
  // A rare ideograph or emoji is spelt out in bytes.
  const wide = text.match(/[\u2e80-\uffff]/g)?.length ?? 0;
  return Math.ceil(Math.max(pieces + wide / 2, text.length / CHARACTERS_PER_TOKEN));
}
