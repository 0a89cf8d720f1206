// A title, an address or a question often repeats a word that is hidden in the picture.

import { type Fragment, joinFragments, type PageText } from '../text/page-text.ts';
import { termsIn, WORD } from '../text/terms.ts';
import { HIDDEN } from './item-view.ts';

/** The terms that the source had and that are nowhere among the `shown` fragments. */
export function hiddenTerms(
  shown: readonly Fragment[],
  { fragments, burntTerms = [] }: PageText,
): Set<string> {
  const whole = joinFragments(fragments.filter(({ isCut }) => !isCut));
  const hidden = termsIn([whole, ...burntTerms].join(' '));
  for (const term of termsIn(joinFragments(shown))) hidden.delete(term);
  return hidden;
}

/** Replaces each word that repeats any of the terms. */
export const maskTerms = (text: string, hidden: ReadonlySet<string>, mask = HIDDEN): string =>
  text.replace(WORD, (word) => ([...termsIn(word)].some((term) => hidden.has(term)) ? mask : word));
