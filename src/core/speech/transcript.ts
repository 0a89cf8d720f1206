import type { ClipTiming } from '../capture/capture.ts';
import { audibleParts, type TimeSpan } from '../clip/clip-time.ts';
import type { Correction, WordChange } from './corrections.ts';
import { applyChange } from './corrections.ts';

/** What was said in a span of the source. The text is null until the span has been recognised. */
export interface Speech extends TimeSpan {
  readonly text: string | null;
}

interface StoredLine extends Speech {
  /**
   * The model gives no times for single words. So when a cut takes some of a line's voice, each part that is kept is
   * recognised again by itself, and stands in for the line.
   */
  readonly excerpts?: readonly Speech[];
  /** Where the line has a voice. Until that is measured, all of it counts. */
  readonly voiced?: readonly TimeSpan[];
  /** In the order in which they were made. Earlier releases wrote a correction into `text`. */
  readonly corrections?: readonly Correction[];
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

/** No word is this short, so a cut that takes no more than this of a voice takes no word. */
const MAX_CLIPPED_SECONDS = 0.06;

const isSameSpan = (a: TimeSpan, b: TimeSpan): boolean => a.start === b.start && a.end === b.end;

function hasVoice({ voiced }: StoredLine, start: number, end: number): boolean {
  if (!voiced) return end > start;
  const overlaps = voiced.map((span) => Math.max(0, Math.min(span.end, end) - Math.max(span.start, start)));
  return overlaps.reduce((sum, seconds) => sum + seconds, 0) > MAX_CLIPPED_SECONDS;
}

const holdsVoiceOf = (line: StoredLine, outer: TimeSpan, inner: TimeSpan): boolean =>
  !hasVoice(line, inner.start, Math.min(outer.start, inner.end)) &&
  !hasVoice(line, Math.max(outer.end, inner.start), inner.end);

const hasSameVoice = (line: StoredLine, a: TimeSpan, b: TimeSpan): boolean =>
  holdsVoiceOf(line, a, b) && holdsVoiceOf(line, b, a);

/** The audible parts of a line. Two that are parted only by a cut in a pause count as one. */
function spokenParts(capture: ClipTiming, line: StoredLine): TimeSpan[] {
  const parts: TimeSpan[] = [];
  for (const { start, end } of audibleParts(capture, line)) {
    const last = parts.at(-1);
    const open = last && !hasVoice(line, last.end, start) ? parts.pop() : undefined;
    parts.push({ start: open?.start ?? start, end });
  }
  return parts.filter((part) => isSameSpan(part, line) || hasVoice(line, part.start, part.end));
}

interface CorrectedSpeech extends Speech {
  /** The changes of the user that this text has. */
  readonly applied: readonly WordChange[];
  readonly wasEmptied: boolean;
}

/** A text is given only for exactly the voice that it came from. */
function speechIn(line: StoredLine, part: TimeSpan): CorrectedSpeech {
  const heard = [...(line.excerpts ?? []).toReversed(), line].find((known) =>
    hasSameVoice(line, known, part),
  );
  let text = heard?.text ?? null;
  const applied: WordChange[] = [];
  for (const correction of line.corrections ?? []) {
    const isWhole =
      correction.text === '' ? holdsVoiceOf(line, correction, part) : hasSameVoice(line, correction, part);
    if (isWhole) {
      text = correction.text;
      applied.push(...correction.changes);
    } else if (correction.start < part.end && correction.end > part.start)
      for (const change of correction.changes) {
        const changed: string | undefined = text === null ? undefined : applyChange(text, change);
        if (changed !== undefined) applied.push(change);
        text = changed ?? text;
      }
  }
  return { ...part, text, applied, wasEmptied: text === '' && (applied.length > 0 || !line.voiced) };
}

/** The speech that an export holds, in source time. */
export const audibleSpeech = (capture: ClipTiming, { lines }: Transcript): CorrectedSpeech[] =>
  lines.flatMap((line) => spokenParts(capture, line).map((part) => speechIn(line, part)));

/** Counts the lines that can still be heard in part, but without some of the user's corrections. */
export const countLostCorrections = (capture: ClipTiming, { lines }: Transcript): number =>
  lines.filter((line) => {
    const speech = line.corrections ? spokenParts(capture, line).map((part) => speechIn(line, part)) : [];
    const applied = new Set(speech.flatMap((part) => part.applied));
    const isSettled = speech.length > 0 && speech.every(({ text }) => text !== null);
    const changes = line.corrections?.flatMap((correction) => correction.changes) ?? [];
    return isSettled && speech.some(({ text }) => text) && changes.some((change) => !applied.has(change));
  }).length;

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

export const lineAround = ({ lines }: Transcript, { start, end }: TimeSpan): StoredLine | undefined =>
  lines.find((line) => start >= line.start && end <= line.end);

export function withLine(
  transcript: Transcript,
  span: TimeSpan,
  change: (line: StoredLine) => Partial<StoredLine>,
): Transcript {
  const found = lineAround(transcript, span);
  return {
    ...transcript,
    lines: transcript.lines.map((line) => (line === found ? { ...line, ...change(line) } : line)),
  };
}

/** Enough to undo a few trims without recognising their parts again. */
const MAX_EXCERPTS = 8;

/** Sets the words that were heard in a line, or in a part of one. */
export const withWords = (transcript: Transcript, { start, end }: TimeSpan, text: string): Transcript =>
  withLine(transcript, { start, end }, (line) => {
    const speech = { start, end, text };
    if (isSameSpan(line, speech)) return { text };
    const others = (line.excerpts ?? []).filter((excerpt) => !isSameSpan(excerpt, speech));
    return { excerpts: [...others, speech].slice(-MAX_EXCERPTS) };
  });

export const withCorrections = (
  transcript: Transcript,
  span: TimeSpan,
  corrections: readonly Correction[],
): Transcript => withLine(transcript, span, () => ({ corrections }));
