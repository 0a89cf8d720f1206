/** A stretch of a clip, in seconds. */
export interface TimeSpan {
  readonly start: number;
  readonly end: number;
}

/** What is kept of a clip, in seconds of its source, and how it is played. */
export interface Trim extends TimeSpan {
  readonly isMuted: boolean;
  /** Pieces that are left out. They may overlap, come in any order and reach past the ends. */
  readonly cuts?: readonly TimeSpan[];
  /** At 2, the export is half as long. */
  readonly speed?: number;
}

export const MIN_SPEED = 0.25;
export const MAX_SPEED = 4;

export const totalSeconds = (spans: readonly TimeSpan[]): number =>
  spans.reduce((sum, { start, end }) => sum + (end - start), 0);

/** The parts of the source that are neither trimmed nor cut, in order. Each holds its start but not its end. */
export function keptSpans({ start, end, cuts = [] }: TimeSpan & Pick<Trim, 'cuts'>): TimeSpan[] {
  const spans: TimeSpan[] = [];
  let from = start;
  for (const cut of cuts.toSorted((a, b) => a.start - b.start)) {
    if (cut.end <= cut.start || cut.start >= end) continue;
    if (cut.start > from) spans.push({ start: from, end: cut.start });
    from = Math.max(from, cut.end);
  }
  return from < end ? [...spans, { start: from, end }] : spans;
}

/** Whether enough is left to be a clip. An edit that would leave less is refused. */
export const keepsEnough = (trim: Trim): boolean => totalSeconds(keptSpans(trim)) >= 0.1;
