import { bottom, isOnSameLine, type Rect, right, union } from '../geometry/geometry.ts';
import type { Fragment } from '../text/page-text.ts';
import { type Meaning, meaningOf } from './labels.ts';

/** Words that stand together on one line: a label, a value, or a line of a cell or a paragraph. */
export interface Phrase extends Rect {
  readonly fragments: readonly Fragment[];
  readonly text: string;
  /** Set if the whole phrase is a label. */
  readonly meaning?: Meaning;
}

/** In heights of the line. A wider gap is no space between words. */
const MAX_SPACE_WIDTH = 0.8;

export const textOf = (fragments: readonly Fragment[]): string =>
  fragments
    .map(({ lead, text }) => (lead ? ` ${text}` : text))
    .join('')
    .trim();

/** OCR makes a row as tall as its wrapped cell, so the width of the letters bounds the height of a line. */
function lineHeightOf(last: Fragment, next: Fragment): number {
  const letterWidth = (last.width + next.width) / (last.text.length + next.text.length);
  return next.isGuessed ? Math.min(next.height, 3 * letterWidth) : next.height;
}

function continues(last: Fragment, next: Fragment): boolean {
  const gap = next.x - right(last);
  return (
    isOnSameLine(last, next) &&
    next.x >= last.x - next.height &&
    gap <= lineHeightOf(last, next) * MAX_SPACE_WIDTH &&
    last.field?.id === next.field?.id &&
    (next.isGuessed || !/[\t\n]/.test(next.lead ?? ''))
  );
}

/** Splits a list wherever `staysWith` fails for two neighbours. */
export function splitRuns<T>(items: readonly T[], staysWith: (last: T, next: T) => boolean): T[][] {
  const runs: T[][] = [];
  for (const item of items) {
    const last = runs.at(-1)?.at(-1);
    if (last && staysWith(last, item)) runs.at(-1)?.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** OCR reads the borders of tables and fields as characters. */
const isBorder = ({ text, isGuessed }: Fragment): boolean => Boolean(isGuessed) && /^[|[\]_—]+$/.test(text);

export const phrasesOf = (fragments: readonly Fragment[]): Phrase[] =>
  splitRuns(
    fragments.filter((fragment) => !isBorder(fragment)),
    continues,
  ).map((run) => {
    const text = textOf(run);
    return { ...union(run), fragments: run, text, meaning: run[0]?.field ? undefined : meaningOf(text) };
  });

/** Finds phrases by their place, whatever their reading order. */
export class Layout {
  /** From top to bottom. */
  readonly phrases: readonly Phrase[];
  readonly #indexOf: ReadonlyMap<Phrase, number>;

  constructor(fragments: readonly Fragment[]) {
    this.phrases = phrasesOf(fragments).sort((a, b) => a.y - b.y);
    this.#indexOf = new Map(this.phrases.map((phrase, index) => [phrase, index]));
  }

  /** The other phrases that start within so many lines above or below. */
  near(phrase: Phrase, lines: number): Phrase[] {
    const isNear = (other?: Phrase): boolean =>
      other !== undefined && Math.abs(other.y - phrase.y) <= lines * phrase.height;
    let first = this.#indexOf.get(phrase) ?? 0;
    let last = first;
    while (isNear(this.phrases[first - 1])) first--;
    while (isNear(this.phrases[last + 1])) last++;
    return this.phrases.slice(first, last + 1).filter((other) => other !== phrase);
  }

  /** The other phrases on its line, from left to right. */
  row(phrase: Phrase): Phrase[] {
    return this.near(phrase, 1)
      .filter((other) => isOnSameLine(other, phrase))
      .sort((a, b) => a.x - b.x);
  }

  /** The next phrase down that lies under some part of `span`, if it starts within so many lines. */
  below(phrase: Phrase, lines: number, span: Rect = phrase): Phrase | undefined {
    return this.near(phrase, lines + 1).find(
      (other) =>
        other.y > bottom(phrase) - phrase.height / 2 && other.x < right(span) && span.x < right(other),
    );
  }
}
