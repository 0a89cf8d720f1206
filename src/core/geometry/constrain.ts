import { distance, type Point } from './geometry.ts';

const ANGLE_STEP = Math.PI / 12;

/** The corner opposite `anchor` of the smallest square that reaches `pointer`. */
export function constrainToSquare(anchor: Point, pointer: Point): Point {
  const [dx, dy] = [pointer.x - anchor.x, pointer.y - anchor.y];
  const side = Math.max(Math.abs(dx), Math.abs(dy));
  return { x: anchor.x + (dx < 0 ? -side : side), y: anchor.y + (dy < 0 ? -side : side) };
}

/** Turns `pointer` around `anchor` to the nearest multiple of 15°. */
export function constrainToAngle(anchor: Point, pointer: Point): Point {
  const angle = Math.round(Math.atan2(pointer.y - anchor.y, pointer.x - anchor.x) / ANGLE_STEP) * ANGLE_STEP;
  const length = distance(anchor, pointer);
  return { x: anchor.x + length * Math.cos(angle), y: anchor.y + length * Math.sin(angle) };
}
