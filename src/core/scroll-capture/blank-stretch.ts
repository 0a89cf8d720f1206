// A half-empty page of a PDF leaves nothing in the window by which to follow the scrolling. This works out where the
// content that comes after such a stretch belongs. Only the length of the blank is an estimate.

import { clamp } from '../geometry/geometry.ts';
import {
  type Changes,
  newContent,
  outsideMinimap,
  type Pane,
  paneAround,
  reachOf,
  rowOf,
} from './changes.ts';
import { READING_PACE } from './match.ts';
import type { Travel } from './scrollbar.ts';
import { COLUMNS, type Signature } from './signature.ts';

export interface Crossing {
  readonly offset: number;
  readonly pane: Pane;
  /** The offset at which the last of the old content left the pane. */
  readonly emptiedAt: number;
  /** Where a blank frame is put to fill the stretch, counted like the offset. */
  readonly fillers: readonly number[];
}

export interface Approach {
  /** The last frame in which content was followed. */
  readonly before: Signature;
  readonly pane?: Pane;
  /** How many wholly blank frames have come since. */
  readonly blankFrames: number;
  /** The latest moves, one for each shot. */
  readonly steps: readonly number[];
  readonly travel?: Travel;
}

/** Undefined unless the old content can have left at the top, and the new have entered at the bottom, at a reading pace. */
export function crossBlank(approach: Approach, after: Signature, changes: Changes): Crossing | undefined {
  const { before, blankFrames, steps, travel } = approach;
  const lastGone = outsideMinimap(changes.gone).at(-1);
  const [firstCome] = newContent(before, after, changes);
  if (lastGone === undefined || firstCome === undefined) return undefined;
  const known = approach.pane ?? paneAround(changes.gone, before);
  const reach = reachOf(known, changes, after);
  const height = reach.bottom - reach.top;
  const oldEnd = rowOf(lastGone) + 1;
  const newStart = rowOf(firstCome);
  // Blanks of two colours have an edge between them, which went by unseen.
  const column = firstCome % COLUMNS;
  if (before.cells[oldEnd * COLUMNS + column] !== after.cells[firstCome - COLUMNS]) return undefined;

  const left = oldEnd - reach.top;
  const entered = reach.bottom - newStart;
  const min = blankFrames > 0 ? left + entered : Math.max(left, entered);
  const max = blankFrames > 0 ? (blankFrames + 1) * height : height;
  const isMeasured = travel !== undefined && travel.max - travel.min < height / 2;
  if (travel && (travel.max < min || travel.min > max)) return undefined;
  if (!isMeasured && Math.max(left, entered, ...steps.map(Math.abs)) > height * READING_PACE)
    return undefined;

  // The user may have paused in the blank, so a guess from the pace adds one screen at most.
  const pace = steps.reduce((total, step) => total + step, 0) / Math.max(steps.length, 1);
  const guess = Math.min(pace * (blankFrames + 1), min + height);
  const offset = Math.round(clamp(isMeasured ? travel.likely : guess, min, max));
  const span = offset - entered - left;
  const count = blankFrames > 0 ? Math.ceil(span / (height / 2)) + 1 : 0;
  const fillers = Array.from(
    { length: count },
    (_, index) => left + Math.round((span * index) / (count - 1 || 1)),
  );
  return { offset, emptiedAt: left, fillers, pane: { ...known, bottom: reach.bottom } };
}
