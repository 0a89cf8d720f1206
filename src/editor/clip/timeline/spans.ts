import type { TimeSpan } from '../../../core/clip/clip-time.ts';
import { clamp } from '../../../core/geometry/geometry.ts';

/** What is being dragged: one edge of a span, or all of it. */
export type Grip = 'start' | 'end' | 'whole';

const MIN_SECONDS = 0.1;

/** The span after a drag of `seconds`. It stays inside `room`, and its edges never cross. */
export function dragSpan({ start, end }: TimeSpan, grip: Grip, seconds: number, room: TimeSpan): TimeSpan {
  const shortest = Math.min(MIN_SECONDS, end - start);
  if (grip === 'start') return { start: clamp(start + seconds, room.start, end - shortest), end };
  if (grip === 'end') return { start, end: clamp(end + seconds, start + shortest, room.end) };
  const shift = clamp(seconds, room.start - start, room.end - end);
  return { start: start + shift, end: end + shift };
}

/** A row for each span, counted from 0, such that spans in one row do not overlap. */
export function packRows<T extends TimeSpan>(spans: readonly T[]): Map<T, number> {
  const rowEnds: number[] = [];
  const rows = new Map<T, number>();
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const free = rowEnds.findIndex((end) => end <= span.start);
    const row = free < 0 ? rowEnds.length : free;
    rowEnds[row] = span.end;
    rows.set(span, row);
  }
  return rows;
}
