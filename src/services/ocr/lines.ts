import { bottom, type Rect, right, union } from '../../core/geometry/geometry.ts';
import type { Fragment } from '../../core/text/page-text.ts';

export interface Guess extends Rect {
  readonly text: string;
  /** From 0 to 1. */
  readonly confidence: number;
}

const DEEPEST_INDENT = 40;
const SURE = 0.6;
const CERTAIN = 0.93;

const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? 1;

const isLong = (word?: Guess): boolean => (word?.text.length ?? 0) >= 10;
const isSure = ({ text, confidence }: Guess): boolean =>
  (confidence >= SURE && /\w.|[{}()[\]]/.test(text)) || (confidence >= CERTAIN && /\w/.test(text));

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

/** Gives each word its line's height, and the white space that the gaps show. */
export function fragmentsOfLines(lines: readonly Guess[][]): Fragment[] {
  const boxes = lines.map(union);
  const [margin, pitch] = [Math.min(...boxes.map(({ x }) => x)), pitchOf(lines)];
  const step = median(boxes.slice(1).map(({ y }, index) => y - (boxes[index]?.y ?? 0)));
  return lines.flatMap((line, index) => {
    const [box, above] = [union(line), boxes[index - 1]];
    const indent = Math.round((box.x - margin) / pitch);
    const lineBreak = !above || box.y - bottom(above) > Math.max(step, box.height) ? '\n\n' : '\n';
    const padding = Math.max(1, box.height / 8);
    return line.map(({ text, x, width }, place): Fragment => {
      const before = line[place - 1];
      const space = before && (x - right(before) > 3 * pitch ? '\t' : ' ');
      const lead = space ?? lineBreak + ' '.repeat(indent <= DEEPEST_INDENT ? indent : 0);
      return { text, lead, x, y: box.y - padding, width, height: box.height + 2 * padding, isGuessed: true };
    });
  });
}
