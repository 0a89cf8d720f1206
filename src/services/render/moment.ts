import { sourceTime } from '../../core/clip/clip-time.ts';
import { shapesAt } from '../../core/shapes/timing.ts';
import type { Picture } from './picture.ts';

/** A frame of a clip with only the shapes that are on it. A frame without a time is the first that is kept. */
export function atItsMoment(picture: Picture): Picture {
  const { capture, seconds } = picture;
  if (!capture.shapes.some(({ timing }) => timing)) return picture;
  return {
    ...picture,
    capture: { ...capture, shapes: shapesAt(capture, seconds ?? sourceTime(capture, 0)) },
  };
}
