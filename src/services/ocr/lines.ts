import { bottom, type Rect, right, union } from '../../core/geometry/geometry.ts';
import type { Fragment } from '../../core/text/page-text.ts';
import { UNSPACED_LETTER } from '../../core/text/unspaced-scripts.ts';

export interface Guess extends Rect {
  readonly text: string;
  /** From 0 to 1. */
  readonly confidence: number;
  /** No space comes before it, as in Japanese or within a Korean word. */
  readonly isJoined?: boolean;
}

const MAX_INDENT = 40;
const SURE = 0.6;
const CERTAIN = 0.93;
const UNSURE = 0.7;
/** A key or an address scores low even when it is read well. */
const TOKEN = /^(?=.*[\d@_/])[!-~]{14,}$/;

const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? 1;

const isLong = (word?: Guess): boolean => (word?.text.length ?? 0) >= 10;
const isSure = ({ text, confidence }: Guess): boolean =>
  (confidence >= SURE && /[\p{L}\d_].|[{}()[\]]/u.test(text)) ||
  (confidence >= CERTAIN && /[\p{L}\d_]/u.test(text));

/** Drops the short, low-confidence words that OCR finds in photographs and icons. An API key scores low too, but is long. */
export const withoutNoise = (lines: readonly Guess[][]): Guess[][] =>
  lines.filter(
    (line, index) =>
      line.some((word) => isLong(word) || isSure(word)) ||
      (line.length > 0 && isLong(lines[index - 1]?.at(-1))),
  );

/** The step from one letter to the next, as if the font were monospaced. */
function pitchOf(lines: readonly Guess[][]): number {
  const steps = lines.flatMap((line) =>
    line.slice(0, -1).map((word, index) => ((line[index + 1]?.x ?? 0) - word.x) / (word.text.length + 1)),
  );
  return median(steps.length > 0 ? steps : lines.flat().map(({ width, text }) => width / text.length));
}

/** The white space between two words of a line. Undefined if they are parts of one word. */
function spaceBetween(before: Guess, word: Guess, pitch: number): string | undefined {
  const gap = word.x - right(before);
  const isUnspaced = UNSPACED_LETTER.test(before.text + word.text);
  if (gap > 3 * pitch && (!word.isJoined || gap > 3 * word.height)) return '\t';
  if (!word.isJoined) return ' ';
  return isUnspaced ? '' : undefined;
}

/** The box from which each word takes its height: its line's, or its column's if the columns are staggered. */
function heightBoxes(line: readonly Guess[], pitch: number): Rect[] {
  const columns: Guess[][] = [];
  for (const [place, word] of line.entries()) {
    const before = line[place - 1];
    if (!before || spaceBetween(before, word, pitch) === '\t') columns.push([]);
    columns.at(-1)?.push(word);
  }
  const whole = union(line);
  const isStaggered = columns.every((column) => union(column).height < whole.height * 0.8);
  return columns.flatMap((column) => Array<Rect>(column.length).fill(isStaggered ? union(column) : whole));
}

/** Gives each word its line's height, and the white space that the gaps show. */
export function fragmentsOfLines(lines: readonly Guess[][]): Fragment[] {
  const boxes = lines.map(union);
  const [margin, pitch] = [Math.min(...boxes.map(({ x }) => x)), pitchOf(lines)];
  const step = median(boxes.slice(1).map(({ y }, index) => y - (boxes[index]?.y ?? 0)));
  return lines.flatMap((line, index) => {
    const [box, above] = [union(line), boxes[index - 1]];
    const indent = Math.round((box.x - margin) / pitch);
    const lineBreak = !above || box.y - bottom(above) > Math.max(step, box.height) ? '\n\n' : '\n';
    const ownBoxes = heightBoxes(line, pitch);
    return line.map((word, place): Fragment => {
      const [{ text, x, width, confidence }, before] = [word, line[place - 1]];
      const lead = before
        ? spaceBetween(before, word, pitch)
        : lineBreak + ' '.repeat(indent <= MAX_INDENT ? indent : 0);
      const isUnsure = confidence < UNSURE && !TOKEN.test(text);
      const own = ownBoxes[place] ?? box;
      const padding = Math.max(1, own.height / 8);
      const [y, height] = [own.y - padding, own.height + 2 * padding];
      return { text, lead, x, y, width, height, isGuessed: true, ...(isUnsure && { isUnsure }) };
    });
  });
}
