import type { Capture } from '../capture/capture.ts';
import type { TimeSpan } from '../capture/trim.ts';
import { kindOf } from './registry.ts';
import type { Shape } from './shape.ts';
import { shapesAt } from './timing.ts';

/** A frame that stays uncovered for longer than this is plain to see in the player, and is exported as it is seen. */
const MAX_REACH_SECONDS = 0.25;
/** WebM rounds its timestamps, so a frame may seem to reach this far into the next. */
const ROUNDING_SECONDS = 0.0015;

const hides = (shape: Shape): boolean => shape.kind === 'blur' || kindOf(shape).ink?.(shape) === 'fill';

/**
 * The shapes of an export at a second of the source, where `frame` is on screen. The playhead is rarely at the very
 * start or end of a frame. So a blur or a filled shape that is on part of a frame's time is put on the rest too, or
 * the frame on which the user began or ended it would flash up uncovered.
 */
export function shapesOnFrame(capture: Capture, seconds: number, frame: TimeSpan): readonly Shape[] {
  const from = Math.max(frame.start, seconds - MAX_REACH_SECONDS);
  const until = Math.min(frame.end - ROUNDING_SECONDS, seconds + MAX_REACH_SECONDS);
  const shapes = capture.shapes.map((shape) => {
    const { timing } = shape;
    const isOnFrame = timing && timing.start < until && timing.end >= from && hides(shape);
    return isOnFrame ? { ...shape, timing: { ...timing, start: 0, end: Infinity } } : shape;
  });
  return shapesAt({ ...capture, shapes }, seconds);
}
