import type { Clip } from '../../../core/capture/capture.ts';
import { clamp, type Rect } from '../../../core/geometry/geometry.ts';
import { type LumaFrame, motionBetween } from '../../../core/tracking/motion.ts';
import { type Sighting, Tracker } from '../../../core/tracking/tracker.ts';
import type { Progress } from '../clips/frames.ts';
import { withLumaFrames } from './luma-frames.ts';

/** Follows what lies in `box` at `seconds` through the whole clip, so that a blur's span can be changed afterwards. */
export function followBox(
  capture: Clip,
  box: Rect,
  seconds: number,
  progress: Progress,
): Promise<Sighting[]> {
  const duration = capture.clip.duration;
  const report = (done: number): void => progress.onProgress?.(clamp(done / duration, 0, 1));
  return withLumaFrames(capture, progress, async (frames) => {
    const later = frames.forwards(seconds, Infinity, (now) => report(now - seconds));
    const first = await later.next();
    if (first.done) throw new Error('This clip has no frame here. Move the playhead and try again.');
    const seed = first.value;
    const tracker = new Tracker(seed, box);

    async function follow(sequence: AsyncIterable<LumaFrame>): Promise<void> {
      let previous = seed;
      for await (const frame of sequence) {
        tracker.step(frame, motionBetween(previous, frame));
        if (frame.seconds < seed.seconds) report(duration - frame.seconds);
        previous = frame;
      }
    }
    await follow(later);
    tracker.reverse();
    await follow(frames.backwards(0, seed.seconds));
    return tracker.sightings;
  });
}
