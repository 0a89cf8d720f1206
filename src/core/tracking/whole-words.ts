import { type Rect, right, snapOutward } from '../geometry/geometry.ts';
import { isBlank, type LumaFrame } from './motion.ts';

/** In heights of the line. */
const [WORD_GAP, FARTHEST] = [1 / 4, 10];

/** Widens a box to the next true space on each side. In a video, OCR often reads a dot or an underscore as a space. */
export function withWholeWords(frame: LumaFrame, found: Rect): Rect {
  const box = snapOutward(found);
  const [gap, reach] = [Math.ceil(box.height * WORD_GAP), box.height * FARTHEST];
  const isSpace = (x: number): boolean => isBlank(frame, { ...box, x, width: gap });
  // The box has a margin, in which the space may already begin.
  let [start, end] = [box.x + gap, right(box) - gap];
  while (start > box.x - reach && !isSpace(start - gap)) start--;
  while (end < right(box) + reach && !isSpace(end)) end++;
  const x = Math.min(box.x, start);
  return { ...box, x, width: Math.max(right(box), end) - x };
}
