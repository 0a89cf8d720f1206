import type { ClipTiming } from '../capture/capture.ts';
import { audibleParts, type TimeSpan } from '../clip/clip-time.ts';

/** What was said in a span of the source. The text is null until the span has been recognised. */
export interface Speech extends TimeSpan {
  readonly text: string | null;
}

interface StoredLine extends Speech {
  /**
   * The model gives no times for single words. So when a trim falls inside a line, the part that is kept is
   * recognised again by itself, and stands in for the line.
   */
  readonly excerpts?: readonly Speech[];
}

/** All that was said in a clip's source, trimmed parts included. Exits read `RedactedView.transcript`. */
export interface Transcript {
  readonly lines: readonly StoredLine[];
  /** How far into the source the search for speech has come, in seconds. */
  readonly heardUntil: number;
}

/** A line that may leave. Its `start` and `end` are in exported time. */
export interface TranscriptLine extends TimeSpan {
  readonly text: string;
  /** Where it lies in the source: for the player to seek to, and to name the line in a correction. */
  readonly source: TimeSpan;
}

export const EMPTY_TRANSCRIPT: Transcript = { lines: [], heardUntil: 0 };

const isSameSpan = (a: TimeSpan, b: TimeSpan): boolean => a.start === b.start && a.end === b.end;

/** The speech that an export holds, in source time. A text is given only for exactly the span that it came from. */
export const audibleSpeech = (capture: ClipTiming, { lines }: Transcript): Speech[] =>
  lines.flatMap((line) =>
    audibleParts(capture, line).map((part) => ({
      ...part,
      text: [line, ...(line.excerpts ?? [])].find((known) => isSameSpan(known, part))?.text ?? null,
    })),
  );

export const unrecognizedSpans = (capture: ClipTiming, transcript: Transcript): TimeSpan[] =>
  audibleSpeech(capture, transcript).filter(({ text }) => text === null);

/** From 0 to 1. It is 1 only when nothing audible is left to recognise. */
export function transcriptProgress(capture: ClipTiming, transcript: Transcript): number {
  const duration = capture.clip?.hasSound ? capture.clip.duration : 0;
  const secondsIn = (spans: TimeSpan[]): number =>
    spans.reduce((sum, { start, end }) => sum + end - start, 0);
  const total = secondsIn(audibleParts(capture, { start: 0, end: duration }));
  const left = secondsIn([
    ...audibleParts(capture, { start: transcript.heardUntil, end: duration }),
    ...unrecognizedSpans(capture, transcript),
  ]);
  return left === 0 ? 1 : Math.max(0, 1 - left / total);
}

/** Adds the spans of speech that were found up to `heardUntil`, still without their words. */
export const withSpans = (
  transcript: Transcript,
  spans: readonly TimeSpan[],
  heardUntil: number,
): Transcript => ({
  lines: [...transcript.lines, ...spans.map(({ start, end }) => ({ start, end, text: null }))],
  heardUntil,
});

/** Enough to undo a few trims without losing a correction. */
const MAX_EXCERPTS = 8;

/** Sets the words of a line, or of a part of one. */
export function withWords(transcript: Transcript, { start, end }: TimeSpan, text: string): Transcript {
  const speech = { start, end, text };
  const lines = transcript.lines.map((line) => {
    if (isSameSpan(line, speech)) return speech;
    if (start < line.start || end > line.end) return line;
    const others = (line.excerpts ?? []).filter((excerpt) => !isSameSpan(excerpt, speech));
    return { ...line, excerpts: [...others, speech].slice(-MAX_EXCERPTS) };
  });
  return { ...transcript, lines };
}
