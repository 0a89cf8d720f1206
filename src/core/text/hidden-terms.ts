import { pageTitle, readable } from '../address.ts';
import type { Capture, Origin } from '../capture.ts';
import type { Fragment, Reading } from './reading.ts';
import { termsIn, WORD } from './terms.ts';
import { joinFragments, visibleFragments } from './visible-text.ts';

/** The terms that the source had and that are nowhere among the `shown` fragments. */
export function hiddenTerms(
  shown: readonly Fragment[],
  { fragments, burntTerms = [] }: Reading,
): Set<string> {
  const whole = joinFragments(fragments.filter(({ isCut }) => !isCut));
  const hidden = termsIn([whole, ...burntTerms].join(' '));
  for (const term of termsIn(joinFragments(shown))) hidden.delete(term);
  return hidden;
}

export const termsHiddenIn = (capture: Capture, reading: Reading): Set<string> =>
  hiddenTerms(visibleFragments(capture, reading), reading);

const repeats = (text: string, hidden: ReadonlySet<string>): boolean =>
  [...termsIn(text)].some((term) => hidden.has(term));

/** Replaces each word that repeats any of the terms. */
export const maskTerms = (text: string, hidden: ReadonlySet<string>, mask = '[hidden]'): string =>
  text.replace(WORD, (word) => (repeats(word, hidden) ? mask : word));

/** The capture's title and address, without whichever of title, path and host repeats something hidden in it. */
export function publicOrigin(capture: Capture, reading: Reading): Origin {
  const hidden = termsHiddenIn(capture, reading);
  const [title, address] = [pageTitle(capture.origin.title), URL.parse(capture.origin.url)];
  // The ending of a host says nothing, and is in every email address that gets hidden.
  const hasPublicHost = address && !repeats(address.hostname.replace(/\.[a-z]+$/, ''), hidden);
  const path = address && !repeats(readable(address.pathname), hidden) ? address.pathname : '';
  return {
    title: repeats(title, hidden) ? '' : title,
    url: hasPublicHost ? `${address.protocol}//${address.host}${path}` : '',
  };
}
