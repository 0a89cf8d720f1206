import type { TimeSpan } from '../clip/clip-time.ts';
import { SPEECH_SAMPLE_RATE } from './voice-activity.ts';

const WINDOW_SECONDS = 0.02;
const WINDOW = WINDOW_SECONDS * SPEECH_SAMPLE_RATE;
/** A shorter pause lies inside a word or between two, and a cut there may clip them. */
const MIN_PAUSE_SECONDS = 0.15;

/** Where a line's sound rises above the room's noise. `start` is the second of its first sample. */
export function voicedSpans(samples: Float32Array, start: number): TimeSpan[] {
  const levels = Array.from({ length: Math.ceil(samples.length / WINDOW) }, (_, index) =>
    Math.hypot(...samples.subarray(index * WINDOW, (index + 1) * WINDOW)),
  );
  const sorted = levels.toSorted((a, b) => a - b);
  const [noise = 0, peak = 0] = [sorted[Math.floor(sorted.length * 0.05)], sorted.at(-1)];
  const threshold = Math.min(Math.max(noise * 2.5, peak / 30), peak / 8);
  const spans: TimeSpan[] = [];
  for (const [index, level] of levels.entries()) {
    if (level < threshold) continue;
    const at = start + index * WINDOW_SECONDS;
    const open = at - (spans.at(-1)?.end ?? -Infinity) < MIN_PAUSE_SECONDS ? spans.pop() : undefined;
    spans.push({ start: open?.start ?? at, end: at + WINDOW_SECONDS });
  }
  return spans;
}
