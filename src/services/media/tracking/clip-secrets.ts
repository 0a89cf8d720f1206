// Searches a whole clip for secrets. One pass reads what is new and follows each find onwards. A second goes back
// from each find to where it came into the picture, since a line is legible before OCR reads it.
import type { Clip } from '../../../core/capture/capture.ts';
import { clamp, encloses, grow, rectAround } from '../../../core/geometry/geometry.ts';
import { blursFor } from '../../../core/secrets/locate.ts';
import type { Secret } from '../../../core/secrets/rule.ts';
import type { LanguageSetting } from '../../../core/text/languages.ts';
import type { Fragment } from '../../../core/text/page-text.ts';
import { type LumaFrame, motionBetween } from '../../../core/tracking/motion.ts';
import { ReadingPlan } from '../../../core/tracking/reading-plan.ts';
import { Tracker } from '../../../core/tracking/tracker.ts';
import { withWholeWords } from '../../../core/tracking/whole-words.ts';
import { OcrReader } from '../../ocr/reader.ts';
import type { Progress } from '../clips/frames.ts';
import { bitmapOf, decodedAhead, type LumaFrames, withLumaFrames } from './luma-frames.ts';

/** The first pass's share of the progress. */
const READING_SHARE = 0.85;
/** OCR's boxes for one word differ by this many pixels from frame to frame. */
const BOX_JITTER = 3;

export interface TrackedSecret {
  readonly secret: Secret;
  /** It follows one line of the secret. */
  readonly tracker: Tracker;
}

interface SearchOptions extends Progress {
  readonly language: LanguageSetting;
  locate(fragments: readonly Fragment[]): Secret[];
}

async function readForwards(
  capture: Clip,
  frames: LumaFrames,
  options: SearchOptions,
): Promise<TrackedSecret[]> {
  const { language, locate, onProgress, signal } = options;
  const [{ scale }, duration] = [capture.source, capture.clip.duration];
  const [reader, plan] = [new OcrReader(), new ReadingPlan()];
  const found: TrackedSecret[] = [];

  async function read(frame: LumaFrame): Promise<void> {
    const bands = plan.takeUnread(frame, scale);
    if (bands.length === 0) return;
    const bitmap = await bitmapOf(frame);
    const texts = await reader
      .read(bitmap, bands, { scale, language, continues: true })
      .finally(() => bitmap.close());
    signal?.throwIfAborted();
    for (const secret of texts.flatMap(locate))
      for (const box of blursFor(secret).map(({ points }) => withWholeWords(frame, rectAround(points)))) {
        const isKnown = found.some(
          ({ tracker: { place } }) => place && encloses(grow(place, BOX_JITTER), box),
        );
        if (!isKnown) found.push({ secret, tracker: new Tracker(frame, box) });
      }
  }

  try {
    let previous: LumaFrame | undefined;
    const report = (seconds: number): void => onProgress?.(READING_SHARE * clamp(seconds / duration, 0, 1));
    for await (const frame of decodedAhead(frames.forwards(0, Infinity, report), capture.source)) {
      signal?.throwIfAborted();
      if (previous) {
        const motion = motionBetween(previous, frame);
        if (plan.isDue(previous, frame, motion)) await read(previous);
        for (const { tracker } of found) tracker.step(frame, motion);
      }
      previous = frame;
    }
    if (previous) await read(previous);
    return found;
  } finally {
    reader.close();
  }
}

/** `trackers` are in the order of their finds. Only the stretches in which one of them is in the picture are decoded. */
async function traceBack(
  trackers: readonly Tracker[],
  frames: LumaFrames,
  { onProgress }: Progress,
): Promise<void> {
  const waiting = [...trackers];
  const latest = waiting.at(-1)?.seedSeconds ?? 0;
  for (const tracker of trackers) tracker.reverse();
  for (let next = waiting.at(-1); next; next = waiting.at(-1)) {
    let active = waiting.splice(-1);
    let previous: LumaFrame | undefined;
    // The frame of the find comes first, as the one to compare with.
    for await (const frame of frames.backwards(0, next.seedSeconds + 0.0005)) {
      while ((waiting.at(-1)?.seedSeconds ?? -Infinity) > frame.seconds) active.push(...waiting.splice(-1));
      const motion = previous && motionBetween(previous, frame);
      for (const tracker of active) tracker.step(frame, motion ?? { cells: [], isSceneChange: false });
      active = active.filter(({ place }) => place);
      onProgress?.(1 - (1 - READING_SHARE) * clamp(frame.seconds / (latest || 1), 0, 1));
      if (active.length === 0) break;
      previous = frame;
    }
  }
}

export const findClipSecrets = (capture: Clip, options: SearchOptions): Promise<TrackedSecret[]> =>
  withLumaFrames(capture, options, async (frames) => {
    const found = await readForwards(capture, frames, options);
    await traceBack(
      found.map(({ tracker }) => tracker),
      frames,
      options,
    );
    return found;
  });
