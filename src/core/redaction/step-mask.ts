// Sentences, addresses and logs repeat what the pictures of a set show, often in an encoded form.

import type { Capture } from '../capture/capture.ts';
import { readable } from '../capture/page-address.ts';
import { overlaps } from '../geometry/geometry.ts';
import { coveredBoxes } from '../shapes/blur.ts';
import { type Fragment, joinFragments, type PageText, wordsOf } from '../text/page-text.ts';
import { termsIn, WORD, withoutAccents } from '../text/terms.ts';
import { hidesUnreadText } from './frame-address.ts';
import { hiddenTerms, maskTerms } from './hidden-terms.ts';
import { visibleFragments } from './hidden-words.ts';
import { HIDDEN } from './item-view.ts';

export interface StepPicture {
  readonly capture: Capture;
  readonly pageText: PageText;
}

/** What the pictures of a set hide. */
export interface HiddenText {
  readonly terms: ReadonlySet<string>;
  /** Covered words with punctuation in them, such as email addresses, whose parts may be in sight elsewhere. */
  readonly phrases: ReadonlySet<string>;
  /** True if a mark covers text that was never read, whose words are therefore not among these. */
  readonly hidesUnread?: boolean;
}

const placeOf = ({ x, y, text }: Fragment): string => `${x} ${y} ${text}`;

/** The words under a blur or ink, with the parts of them that ran out of their field. */
function coveredWords({ capture, pageText }: StepPicture, shown: readonly Fragment[]): string[] {
  const [places, blurs] = [new Set(shown.map(placeOf)), coveredBoxes(capture.shapes)];
  const isCovered = (part: Fragment): boolean =>
    part.isCut ? blurs.some((box) => overlaps(box, part)) : !places.has(placeOf(part));
  return wordsOf(pageText.fragments)
    .filter((word) => word.some(isCovered))
    .map((word) => joinFragments(word).replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{M}\p{N}]+$/gu, ''));
}

/**
 * A covered word is hidden even if it shows somewhere else. A word that is only cropped away is hidden unless a
 * picture shows it, since cropping one step to its button must not blank the sentences of the others.
 */
export function hiddenTextOf(pictures: readonly StepPicture[]): HiddenText {
  const [terms, phrases, cropped] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const shownTexts: string[] = [];
  for (const picture of pictures) {
    const { capture, pageText } = picture;
    const uncovered = visibleFragments({ ...capture, crop: null }, pageText);
    const uncoveredTerms = termsIn(joinFragments(uncovered));
    for (const term of pageText.burntTerms ?? []) terms.add(term);
    for (const word of coveredWords(picture, uncovered)) {
      const whole = withoutAccents(word).toLowerCase();
      for (const term of termsIn(word)) if (term === whole || !uncoveredTerms.has(term)) terms.add(term);
      if ((word.match(WORD)?.length ?? 0) > 1 && word.length > 4) phrases.add(word);
    }
    const shown = capture.crop ? visibleFragments(capture, pageText) : uncovered;
    if (capture.crop) for (const term of hiddenTerms(shown, pageText)) cropped.add(term);
    shownTexts.push(joinFragments(shown));
  }
  const shownTerms = cropped.size > 0 ? termsIn(shownTexts.join(' ')) : cropped;
  for (const term of cropped) if (!shownTerms.has(term)) terms.add(term);
  const hidesUnread = pictures.some(({ capture, pageText }) => hidesUnreadText(capture, pageText));
  return { terms, phrases, hidesUnread };
}

const ESCAPE = String.raw`%[\da-fA-F]{2}|\\+u[\da-fA-F]{4}|\\+[nrt]|&#x?[\da-fA-F]{1,6};`;
const HAS_ESCAPE = new RegExp(ESCAPE);
const ENCODED_RUN = new RegExp(String.raw`(?:${ESCAPE}|[\p{L}\p{M}\p{N}._@-])+`, 'gu');

const characterAt = (code: number): string => (code <= 0x10ffff ? String.fromCodePoint(code) : ' ');

/** Undoes the escapes of addresses, JSON and HTML. An address inside an address is encoded twice. */
const decode = (text: string): string =>
  text
    .replace(/(?:%(?:25)*[\da-f]{2})+/gi, (bytes) => readable(bytes.replace(/%(?:25)+(?=[\da-f]{2})/gi, '%')))
    .replace(/\\+u([\da-f]{4})/gi, (_, hex) => characterAt(Number.parseInt(hex, 16)))
    .replace(/&#(x[\da-f]+|\d+);/gi, (_, code) => characterAt(Number(`0${code}`)))
    .replace(/\\+[nrt]/g, ' ');

/** Returns a function that masks the hidden text, however it is encoded. Other text stays exactly as it is. */
export function maskFor({ terms, phrases }: HiddenText): (text: string) => string {
  if (terms.size + phrases.size === 0) return (text) => text;
  const literals = [...phrases]
    .sort((a, b) => b.length - a.length)
    .map((phrase) => phrase.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const anyPhrase = literals.length > 0 && new RegExp(literals.join('|'), 'gi');
  // A log repeats its words thousands of times.
  const verdicts = new Map<string, string>();
  function maskWord(word: string): string {
    const masked = verdicts.get(word) ?? maskTerms(word, terms, HIDDEN);
    verdicts.set(word, masked);
    return masked;
  }
  const maskPlain = (text: string): string =>
    (anyPhrase ? text.replace(anyPhrase, HIDDEN) : text).replace(WORD, maskWord);
  function maskEncoded(run: string): string {
    if (!HAS_ESCAPE.test(run)) return run;
    const decoded = decode(run);
    const masked = maskPlain(decoded);
    if (masked === decoded) return run;
    if (!run.includes('%')) return masked;
    return masked
      .split(HIDDEN)
      .map((part) => part.replace(/[^\P{ASCII}\w.-]/gu, encodeURIComponent))
      .join(HIDDEN);
  }
  return (text) => maskPlain(HAS_ESCAPE.test(text) ? text.replace(ENCODED_RUN, maskEncoded) : text);
}

/** Masks an address so that it stays one. Its scheme, its port and the ending of its host give nothing away. */
export function maskAddress(url: string, mask: (text: string) => string): string {
  const [, scheme, host, ending, rest] =
    /^(https?:\/\/)([^/?#@]+?)((?:\.[a-z]+)?(?::\d+)?)([/?#].*)?$/s.exec(url) ?? [];
  if (!host) return mask(url);
  return `${scheme}${mask(host).replaceAll(HIDDEN, 'hidden')}${ending}${mask(rest ?? '')}`;
}
