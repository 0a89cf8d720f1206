import { shift } from '../geometry/geometry.ts';
import { type Stretch, stretchPoint } from '../geometry/handles.ts';
import { kindOf } from './registry.ts';
import type { Shape, StrokePoint } from './shape.ts';

export function mapPoints(shape: Shape, map: (point: StrokePoint) => StrokePoint): Shape {
  const [first, ...rest] = shape.points;
  return { ...shape, points: [map(first), ...rest.map(map)] };
}

/** Text and steps keep their proportions, so resizing one changes its text size. */
export const isLettering = (shape: Shape): boolean => kindOf(shape).options.includes('textSize');

export const moveShape = (shape: Shape, dx: number, dy: number): Shape =>
  mapPoints(shape, (point) => shift(point, dx, dy));

export function stretchShape(shape: Shape, stretch: Stretch): Shape {
  const stretched = mapPoints(shape, (point) => stretchPoint(point, stretch));
  if (!isLettering(shape)) return stretched;
  return { ...stretched, style: { ...shape.style, textSize: shape.style.textSize * stretch.factorY } };
}
