import { contains, grow, rectAround } from '../geometry/geometry.ts';
import { outlineOrFill, rectPath } from './paths.ts';
import type { ShapeKind } from './shape.ts';

export const rectangle: ShapeKind = {
  tool: {
    label: 'Rectangle',
    key: 'r',
    order: 2,
    icon: 'M5 5h14a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2z',
  },
  form: 'box',
  canRotate: true,
  options: ['colour', 'width', 'filled'],
  hits({ points, style }, point, tolerance) {
    const [box, reach] = [rectAround(points), style.width / 2 + tolerance];
    return contains(grow(box, reach), point) && (style.filled || !contains(grow(box, -reach), point));
  },
  ink: ({ style }) => (style.filled ? 'fill' : 'line'),
  draw: ({ points, style }) => outlineOrFill(rectPath(rectAround(points)), style),
};
