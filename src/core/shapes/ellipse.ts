import { centre, grow, type Point, type Rect, rectAround } from '../geometry/geometry.ts';
import { ellipsePath, outlineOrFill } from './paths.ts';
import type { ShapeKind } from './shape.ts';

function isInside(box: Rect, point: Point): boolean {
  if (box.width <= 0 || box.height <= 0) return false;
  const middle = centre(box);
  return Math.hypot((point.x - middle.x) / box.width, (point.y - middle.y) / box.height) <= 0.5;
}

export const ellipse: ShapeKind = {
  tool: { label: 'Ellipse', key: 'e', order: 3, icon: 'M3 12a9 8 0 1 0 18 0a9 8 0 1 0-18 0z' },
  form: 'box',
  canRotate: true,
  options: ['colour', 'width', 'filled'],
  hits({ points, style }, point, tolerance) {
    const [box, reach] = [rectAround(points), style.width / 2 + tolerance];
    return isInside(grow(box, reach), point) && (style.filled || !isInside(grow(box, -reach), point));
  },
  ink: ({ style }) => (style.filled ? 'fill' : 'line'),
  draw: ({ points, style }) => outlineOrFill(ellipsePath(rectAround(points)), style),
};
