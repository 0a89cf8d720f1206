import { contains, type Point } from '../geometry/geometry.ts';
import { type Fragment, wordsOf } from '../text/page-text.ts';
import { withoutAccents } from '../text/terms.ts';
import { UNSPACED, UNSPACED_LETTER } from '../text/unspaced-scripts.ts';
import { phrasesOf, textOf } from './phrases.ts';

/** Korean attaches particles to a name, so its syllables count singly too. */
const SINGLE = String.raw`${UNSPACED}\p{sc=Hangul}`;
const TERM = new RegExp(String.raw`[${SINGLE}]|(?:(?![${SINGLE}])[\p{L}\p{M}\p{N}])+`, 'gu');

const fold = (term: string): string => withoutAccents(term).toLowerCase();

/** A word as it is written, with the range of the fragments that show it. */
interface Term {
  readonly text: string;
  readonly key: string;
  readonly start: number;
  readonly end: number;
  /** Whether no more than a space or a hyphen parts it from the word before. */
  readonly isJoined: boolean;
}

export interface Occurrence {
  readonly fragments: readonly Fragment[];
  readonly text: string;
  /** The next word, if only a space or a hyphen comes between. */
  readonly next?: string;
}

/** The word at a point. In a script without spaces, the browser's dictionary tells where it ends. */
export function wordAt(fragments: readonly Fragment[], point: Point): string | undefined {
  const hit = fragments.find((fragment) => contains(fragment, point));
  if (!hit) return undefined;
  if (!UNSPACED_LETTER.test(hit.text)) {
    const word = wordsOf(fragments).find((parts) => parts.includes(hit)) ?? [];
    return textOf(word).replace(/^[^\p{L}\p{N}]+|['’]s$|[^\p{L}\p{M}\p{N}]+$/gu, '');
  }
  const line = phrasesOf(fragments).find((phrase) => phrase.fragments.includes(hit))?.fragments ?? [hit];
  const offset = textOf(line.slice(0, line.indexOf(hit) + 1)).length - 1;
  return new Intl.Segmenter(undefined, { granularity: 'word' }).segment(textOf(line)).containing(offset)
    ?.segment;
}

/** Finds whole words and phrases in a picture's text, whatever their case, accents, punctuation and line breaks. */
export class WordIndex {
  readonly #fragments: readonly Fragment[];
  readonly #terms: readonly Term[];
  readonly #places = new Map<string, number[]>();

  constructor(fragments: readonly Fragment[]) {
    const owners = fragments.flatMap(({ lead = '', text }, index) =>
      Array<number>(lead.length + text.length).fill(index),
    );
    const whole = fragments.map(({ lead = '', text }) => lead + text).join('');
    this.#fragments = fragments;
    this.#terms = [...whole.matchAll(TERM)].map(({ 0: text, index }) => ({
      text,
      key: fold(text),
      start: owners[index] ?? 0,
      end: (owners[index + text.length - 1] ?? 0) + 1,
      isJoined: /[\p{L}\p{M}\p{N}][ -]?$/u.test(whole.slice(Math.max(0, index - 2), index)),
    }));
    for (const [place, { key }] of this.#terms.entries()) {
      const places = this.#places.get(key) ?? [];
      places.push(place);
      this.#places.set(key, places);
    }
  }

  find(phrase: string): Occurrence[] {
    const keys = (phrase.match(TERM) ?? []).map(fold);
    // The search starts from the rarest word, since a long table repeats the others in every row.
    const counts = keys.map((key) => this.#places.get(key)?.length ?? 0);
    const rarest = counts.indexOf(Math.min(...counts));
    return (this.#places.get(keys[rarest] ?? '') ?? []).flatMap((hit) => {
      const place = hit - rarest;
      if (!keys.every((key, offset) => this.#terms[place + offset]?.key === key)) return [];
      const terms = this.#terms.slice(place, place + keys.length);
      const after = this.#terms[place + keys.length];
      return {
        fragments: this.#fragments.slice(terms[0]?.start, terms.at(-1)?.end),
        text: terms.map(({ text }) => text).join(' '),
        next: after?.isJoined ? after.text : undefined,
      };
    });
  }
}
