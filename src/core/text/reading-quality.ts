import type { Fragment } from './page-text.ts';

const MAX_UNSURE_SHARE = 0.3;
/** A logo or an icon gives an unsure word or two on any page. */
const MIN_UNSURE_WORDS = 3;

export const HARD_TO_READ = 'Much of the text was hard to read';
export const CHOOSE_LANGUAGE = 'Capture it larger, or choose its language in Settings.';

/** Whether OCR was unsure of so many words that the user should be told. */
export function wasReadBadly(fragments: readonly Fragment[]): boolean {
  const guessed = fragments.filter(({ isGuessed }) => isGuessed);
  const unsure = guessed.filter(({ isUnsure }) => isUnsure).length;
  const isEnough = unsure >= MIN_UNSURE_WORDS || guessed.length === fragments.length;
  return isEnough && unsure > MAX_UNSURE_SHARE * guessed.length;
}
