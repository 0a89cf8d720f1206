// A clip has two clocks: that of its source, and that of what is exported. Only this module relates them.
import type { ClipTiming } from '../capture/capture.ts';
import { trimOf } from '../capture/capture.ts';
import { keptSpans, type TimeSpan, totalSeconds } from '../capture/trim.ts';

export type { TimeSpan };

/** The parts of a span of the source that are exported, in order. */
export function keptParts(clip: ClipTiming, span: TimeSpan): TimeSpan[] {
  const { start, end, cuts } = trimOf(clip);
  return keptSpans({ start: Math.max(span.start, start), end: Math.min(span.end, end), cuts });
}

/** The parts of a span of the source whose sound is exported, in order. */
export const audibleParts = (clip: ClipTiming, span: TimeSpan): TimeSpan[] =>
  trimOf(clip).isMuted ? [] : keptParts(clip, span);

/** Where a moment of the source comes in an export. One that was left out goes to the place of the gap. */
export const exportedTime = (clip: ClipTiming, sourceSeconds: number): number =>
  totalSeconds(keptParts(clip, { start: 0, end: sourceSeconds })) / (trimOf(clip).speed ?? 1);

/** The moment of the source that an export shows at this time. At a cut, it is the one after the gap. */
export function sourceTime(clip: ClipTiming, exportedSeconds: number): number {
  const trim = trimOf(clip);
  const spans = keptSpans(trim);
  let left = Math.max(0, exportedSeconds) * (trim.speed ?? 1);
  for (const { start, end } of spans) {
    if (start + left < end) return start + left;
    left = Math.max(0, left - (end - start));
  }
  return spans.at(-1)?.end ?? trim.start;
}

/** A span does not hold its end, so its last moment is this much before that. */
const LAST_MOMENT_SECONDS = 0.001;

/** A frame that began in a cut lingers after it, for up to this long at 24 frames a second. */
const LINGERING_SECONDS = 0.042;

/** The moment whose frame is shown for this one: the nearest that is kept, and clear of what was cut before it. */
export function nearestKeptTime(clip: ClipTiming, sourceSeconds: number): number {
  const spans = keptSpans(trimOf(clip));
  const distance = ({ start, end }: TimeSpan): number => Math.max(start - sourceSeconds, sourceSeconds - end);
  const { start, end } = spans.reduce(
    (a, b) => (distance(b) < distance(a) ? b : a),
    spans[0] ?? trimOf(clip),
  );
  const earliest = start > 0 ? start + LINGERING_SECONDS : 0;
  return Math.max(start, Math.min(Math.max(sourceSeconds, earliest), end - LAST_MOMENT_SECONDS));
}
