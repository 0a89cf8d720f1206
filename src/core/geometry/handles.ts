import { bottom, type Point, type Rect, right } from './geometry.ts';

type Side = -1 | 0 | 1;

/**
 * A resize handle on a box's corner or edge: -1 is left or top, 0 is the middle, and 1 is right or bottom.
 */
interface Handle {
  readonly horizontal: Side;
  readonly vertical: Side;
}

const MIN_FACTOR = 0.1;

/** A scaling about a fixed point. A negative factor flips. */
export interface Stretch {
  readonly anchor: Point;
  readonly factorX: number;
  readonly factorY: number;
}

/** The stretch that brings a handle to the pointer, while the opposite side stays put. */
export function stretchBy(box: Rect, handle: Handle, pointer: Point, keepRatio: boolean): Stretch {
  const anchor = {
    x: handle.horizontal < 0 ? right(box) : box.x,
    y: handle.vertical < 0 ? bottom(box) : box.y,
  };
  const factor = (moved: number, length: number): number | undefined =>
    length === 0 ? undefined : moved / length;
  const factorX = factor(pointer.x - anchor.x, handle.horizontal * box.width);
  const factorY = factor(pointer.y - anchor.y, handle.vertical * box.height);
  if (!keepRatio) return { anchor, factorX: factorX ?? 1, factorY: factorY ?? 1 };
  const uniform = Math.max(factorX ?? factorY ?? 1, factorY ?? 0, MIN_FACTOR);
  return { anchor, factorX: uniform, factorY: uniform };
}

export const stretchPoint = <T extends Point>(point: T, { anchor, factorX, factorY }: Stretch): T => ({
  ...point,
  x: anchor.x + (point.x - anchor.x) * factorX,
  y: anchor.y + (point.y - anchor.y) * factorY,
});
