import type { Point } from './geometry.ts';

const SEGMENTS = 64;

/** The quadratic curve from `start` to `end` that passes `middle` halfway, as a polyline. */
export function curveThrough(start: Point, middle: Point, end: Point): Point[] {
  return Array.from({ length: SEGMENTS + 1 }, (_, index) => {
    const t = index / SEGMENTS;
    const along = (axis: keyof Point): number =>
      (1 - t) * (1 - 2 * t) * start[axis] + 4 * t * (1 - t) * middle[axis] + t * (2 * t - 1) * end[axis];
    return { x: along('x'), y: along('y') };
  });
}
