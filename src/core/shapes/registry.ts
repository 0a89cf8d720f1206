import { type Point, type Rect, rectAround } from '../geometry/geometry.ts';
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

export const boundsOf = (shape: Shape): Rect => kindOf(shape).bounds?.(shape) ?? rectAround(shape.points);

export const topShapeAt = (shapes: readonly Shape[], point: Point, tolerance: number): Shape | undefined =>
  shapes.findLast((shape) => kindOf(shape).hits(shape, point, tolerance));
