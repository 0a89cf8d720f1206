// A correction is kept as the words that it changed, so that it can be found again in a part of its line, or in more of it.

import type { TimeSpan } from '../clip/clip-time.ts';

export interface WordChange {
  readonly from: readonly string[];
  readonly to: readonly string[];
  /** The neighbouring words, by which the place is known. There is none at an end of the text. */
  readonly before?: string;
  readonly after?: string;
}

/** What the user typed for a span of the source. */
export interface Correction extends TimeSpan {
  readonly text: string;
  readonly changes: readonly WordChange[];
}

/** The model may hear a hard word as this many words more, when it hears it again. */
const MAX_EXTRA_WORDS = 2;

export const wordsIn = (text: string): string[] => text.split(/\s+/).filter(Boolean);

/** A word at a new end of a line gains a capital or a full stop. */
const bare = (word = ''): string => word.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** Undefined if the place of the change is not in this text, or is there twice. */
export function applyChange(text: string, { from, to, before, after }: WordChange): string | undefined {
  const words = wordsIn(text);
  const places = [...Array(words.length + 1).keys()].flatMap((start) =>
    [...Array(Math.min(from.length + MAX_EXTRA_WORDS, words.length - start) + 1).keys()].map((length) => ({
      start,
      length,
      isSame:
        length === from.length && from.every((word, index) => bare(word) === bare(words[start + index])),
      neighbours:
        Number(bare(words[start - 1]) === bare(before)) + Number(bare(words[start + length]) === bare(after)),
    })),
  );
  const same = places.filter(({ isSame, length, neighbours }) => isSame && (length > 0 || neighbours === 2));
  const candidates = [
    same.filter(({ neighbours }) => neighbours === 2),
    same.filter(({ neighbours }) => neighbours === 1),
    before && after ? places.filter(({ neighbours }) => neighbours === 2) : [],
  ].find(({ length }) => length > 0);
  const [place, rival] = candidates ?? [];
  return place && !rival ? words.toSpliced(place.start, place.length, ...to).join(' ') : undefined;
}
