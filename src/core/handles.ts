import { bottom, centre, type Point, type Rect, right } from './geometry.ts';

type Side = -1 | 0 | 1;

/** A grip on a box's corner or edge: -1 is left or top, 1 is right or bottom. */
export interface Handle {
  readonly across: Side;
  readonly down: Side;
}

const SIDES: readonly Side[] = [-1, 1, 0];
const SMALLEST_FACTOR = 0.1;

export const HANDLES: readonly Handle[] = SIDES.flatMap((across) =>
  SIDES.map((down) => ({ across, down })),
).filter(({ across, down }) => across !== 0 || down !== 0);

export const isCorner = ({ across, down }: Handle): boolean => across !== 0 && down !== 0;

export const handlePoint = (box: Rect, { across, down }: Handle): Point => ({
  x: centre(box).x + (across * box.width) / 2,
  y: centre(box).y + (down * box.height) / 2,
});

export function handleCursor({ across, down }: Handle): string {
  if (across === 0 || down === 0) return across === 0 ? 'ns-resize' : 'ew-resize';
  return across === down ? 'nwse-resize' : 'nesw-resize';
}

/** A scaling about a fixed point. A negative factor flips. */
export interface Stretch {
  readonly anchor: Point;
  readonly factorX: number;
  readonly factorY: number;
}

/** The stretch that brings a handle to the pointer, while the opposite side stays put. */
export function stretchBy(box: Rect, handle: Handle, pointer: Point, keepRatio: boolean): Stretch {
  const anchor = { x: handle.across < 0 ? right(box) : box.x, y: handle.down < 0 ? bottom(box) : box.y };
  const factor = (moved: number, length: number): number | undefined =>
    length === 0 ? undefined : moved / length;
  const factorX = factor(pointer.x - anchor.x, handle.across * box.width);
  const factorY = factor(pointer.y - anchor.y, handle.down * box.height);
  if (!keepRatio) return { anchor, factorX: factorX ?? 1, factorY: factorY ?? 1 };
  const uniform = Math.max(factorX ?? factorY ?? 1, factorY ?? 0, SMALLEST_FACTOR);
  return { anchor, factorX: uniform, factorY: uniform };
}

export const stretchPoint = <T extends Point>(point: T, { anchor, factorX, factorY }: Stretch): T => ({
  ...point,
  x: anchor.x + (point.x - anchor.x) * factorX,
  y: anchor.y + (point.y - anchor.y) * factorY,
});
