import { pageTitle } from '../address.ts';
import type { Capture } from '../capture.ts';
import type { Fragment, Reading } from './reading.ts';
import { joinFragments, visibleFragments } from './visible-text.ts';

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

/** The capture, with no title if that repeats something that the user hid in the picture. */
export function withPublicTitle(capture: Capture, reading: Reading): Capture {
  const hidden = hiddenTerms(visibleFragments(capture, reading), reading);
  const title = pageTitle(capture.origin.title);
  const isTelling = title
    .toLowerCase()
    .match(TERM)
    ?.some((term) => hidden.has(term));
  return { ...capture, origin: { ...capture.origin, title: isTelling ? '' : title } };
}
