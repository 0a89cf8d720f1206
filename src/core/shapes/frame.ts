// Resizes and rotates a selection of shapes by the frame around it.
import { centre, type Point, type Rect, union } from '../geometry/geometry.ts';
import { normalizeAngle, rotatePoint } from '../geometry/rotation.ts';
import { boundsOf, kindOf, pivotOf, rotationOf, uprightBounds } from './registry.ts';
import type { Shape } from './shape.ts';
import { isLettering, mapPoints, moveShape, stretchShape } from './transform.ts';

/** A box that is shown rotated about its centre. */
export interface Frame {
  readonly box: Rect;
  readonly rotation: number;
}

/** The frame of one shape turns with it, and that of several is upright. */
export function frameAround(shapes: readonly Shape[]): Frame | undefined {
  const [first] = shapes;
  if (!first) return undefined;
  return shapes.length === 1
    ? { box: uprightBounds(first), rotation: rotationOf(first) }
    : { box: union(shapes.map(boundsOf)), rotation: 0 };
}

export const toFrame = ({ box, rotation }: Frame, point: Point): Point =>
  rotatePoint(point, centre(box), -rotation);

export const fromFrame = ({ box, rotation }: Frame, point: Point): Point =>
  rotatePoint(point, centre(box), rotation);

/** Lettering cannot be distorted, and a rotated shape among others would be skewed. */
export const keepsRatio = (shapes: readonly Shape[]): boolean =>
  shapes.some((shape) => isLettering(shape) || (shapes.length > 1 && rotationOf(shape) !== 0));

/** A line or a step turns with its points. A blur covers whole pixels, so a selection with one cannot turn. */
export function canRotate(shapes: readonly Shape[]): boolean {
  const kinds = shapes.map(kindOf);
  return (
    kinds.length > 0 &&
    kinds.every(
      (kind) => kind.canRotate || kind.form === 'segment' || (kind.form === 'stamp' && kinds.length > 1),
    )
  );
}

function movePivot(shape: Shape, map: (pivot: Point) => Point): Shape {
  const from = pivotOf(shape);
  const to = map(from);
  return moveShape(shape, to.x - from.x, to.y - from.y);
}

/** Drops the noise of floating point, which would push an edge that did not move over a pixel's border. */
const rounded = (shape: Shape): Shape =>
  mapPoints(shape, (point) => ({
    ...point,
    x: Math.round(point.x * 1e4) / 1e4,
    y: Math.round(point.y * 1e4) / 1e4,
  }));

/** Fits a shape to its frame's new box, which is given in the frame's own axes. A negative side flips it. */
export function resizeShape(shape: Shape, frame: Frame, to: Rect): Shape {
  const { box } = frame;
  const [factorX, factorY] = [box.width ? to.width / box.width : 1, box.height ? to.height / box.height : 1];
  const stretched = moveShape(
    stretchShape(shape, { anchor: box, factorX, factorY }),
    to.x - box.x,
    to.y - box.y,
  );
  return rounded(frame.rotation ? movePivot(stretched, (pivot) => fromFrame(frame, pivot)) : stretched);
}

export function rotateShape(shape: Shape, pivot: Point, degrees: number): Shape {
  const turn = <T extends Point>(point: T): T => rotatePoint(point, pivot, degrees);
  if (!kindOf(shape).canRotate) return rounded(mapPoints(shape, turn));
  const rotation = normalizeAngle(rotationOf(shape) + degrees) || undefined;
  return { ...rounded(movePivot(shape, turn)), rotation };
}

/** Where the top left corner of a shape's own box is shown. */
export const shownCorner = (shape: Shape): Point => {
  const { x, y } = uprightBounds(shape);
  return rotatePoint({ x, y }, pivotOf(shape), rotationOf(shape));
};
