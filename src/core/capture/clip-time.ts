// A clip has two clocks: that of its source, and that of what is exported. Only this module relates them.
import { type Capture, trimOf } from './capture.ts';

/** A stretch of a clip, in seconds. */
export interface TimeSpan {
  readonly start: number;
  readonly end: number;
}

/** The parts of a span of the source whose sound is exported, in order. */
export function audibleParts(capture: Capture, span: TimeSpan): TimeSpan[] {
  const trim = trimOf(capture);
  const [start, end] = [Math.max(span.start, trim.start), Math.min(span.end, trim.end)];
  return trim.isMuted || start >= end ? [] : [{ start, end }];
}

/** Where a moment of the source comes in an export. One that was trimmed away goes to the nearest edge. */
export function exportedTime(capture: Capture, sourceSeconds: number): number {
  const { start, end } = trimOf(capture);
  return Math.min(Math.max(sourceSeconds, start), end) - start;
}
