import { centre, type Point, type Rect, rectAround } from '../geometry/geometry.ts';
import { rotatedBounds, rotatePoint } from '../geometry/rotation.ts';
import * as kinds from './kinds.ts';
import type { Shape, ShapeKind } from './shape.ts';

/** By name, in toolbar order. */
export const SHAPE_KINDS: ReadonlyMap<string, ShapeKind> = new Map(
  Object.entries(kinds).sort(([, a], [, b]) => a.tool.order - b.tool.order),
);

export function kindOf({ kind }: Pick<Shape, 'kind'>): ShapeKind {
  const found = SHAPE_KINDS.get(kind);
  if (!found) throw new Error(`There is no shape called ${kind}.`);
  return found;
}

/** A kind that cannot rotate, such as a blur, stays upright whatever its record says. */
export const rotationOf = (shape: Shape): number =>
  shape.rotation && kindOf(shape).canRotate ? shape.rotation : 0;

/** The box of a shape before it is rotated. */
export const uprightBounds = (shape: Shape): Rect =>
  kindOf(shape).bounds?.(shape) ?? rectAround(shape.points);

export const pivotOf = (shape: Shape): Point => centre(uprightBounds(shape));

/** The box around a shape as it is shown. */
export const boundsOf = (shape: Shape): Rect => rotatedBounds(uprightBounds(shape), rotationOf(shape));

/** Where a point of the picture lies on the upright shape, which is what a kind's hit tests take. */
export const toUpright = (shape: Shape, point: Point): Point =>
  rotationOf(shape) ? rotatePoint(point, pivotOf(shape), -rotationOf(shape)) : point;

export function topShapeAt(shapes: readonly Shape[], point: Point, tolerance: number): Shape | undefined {
  const hit = shapes.filter((shape) => kindOf(shape).hits(shape, toUpright(shape, point), tolerance));
  return hit.findLast((shape) => !kindOf(shape).isUnderlay) ?? hit.at(-1);
}
