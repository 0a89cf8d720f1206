// Angles are in degrees, clockwise on the screen, as in CSS and Konva.
import { bottom, centre, type Point, type Rect, rectAround, right } from './geometry.ts';

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;

/** The same angle from 0 up to 360, without the noise of floating point, so that a full turn is exactly 0. */
export const normalizeAngle = (degrees: number): number =>
  (((Math.round(degrees * 1000) % 360_000) + 360_000) % 360_000) / 1000;

export function rotatePoint<T extends Point>(point: T, pivot: Point, degrees: number): T {
  if (degrees === 0) return point;
  const [cos, sin] = [Math.cos(toRadians(degrees)), Math.sin(toRadians(degrees))];
  const [dx, dy] = [point.x - pivot.x, point.y - pivot.y];
  return { ...point, x: pivot.x + dx * cos - dy * sin, y: pivot.y + dx * sin + dy * cos };
}

/** The upright box around a box that is rotated about its centre. */
export function rotatedBounds(box: Rect, degrees: number): Rect {
  if (degrees === 0) return box;
  const corners = [box.x, right(box)].flatMap((x) => [box.y, bottom(box)].map((y) => ({ x, y })));
  return rectAround(corners.map((corner) => rotatePoint(corner, centre(box), degrees)));
}
