import type { Fragment, Reading } from './reading.ts';
import { joinFragments } from './visible-text.ts';

export const TERM = /[\p{L}\d]{3,}/gu;

const termsIn = (list: readonly Fragment[]): string[] => joinFragments(list).toLowerCase().match(TERM) ?? [];

/** In lower case, the terms that the source had and that are nowhere among the `shown` fragments. */
export function hiddenTerms(
  shown: readonly Fragment[],
  { fragments, burntTerms = [] }: Reading,
): Set<string> {
  const hidden = new Set([...burntTerms, ...termsIn(fragments.filter(({ isCut }) => !isCut))]);
  for (const term of termsIn(shown)) hidden.delete(term);
  return hidden;
}
