import { grow, rectAround } from '../geometry/geometry.ts';
import { isNearPolyline, polylinePath } from './paths.ts';
import type { Shape, ShapeKind } from './shape.ts';

const nibOf = ({ style }: Shape): number => style.width * 5;

export const highlight: ShapeKind = {
  tool: { label: 'Highlight', key: 'h', order: 6, icon: 'M9 11l-5 5v2h6l2-2M8 10l7-7 6 6-7 7zM3 22h18' },
  form: 'trail',
  canRotate: true,
  options: ['colour', 'width'],
  ownStyle: { colour: '#FFD60A' },
  bounds: (shape) => grow(rectAround(shape.points), nibOf(shape) / 2),
  hits: (shape, point, tolerance) => isNearPolyline(shape.points, point, nibOf(shape) / 2 + tolerance),
  // Translucent rather than multiplied, so that it shows on dark pages too.
  draw: (shape) => [
    {
      type: 'stroke',
      path: polylinePath(shape.points),
      colour: shape.style.colour,
      width: nibOf(shape),
      opacity: 0.4,
    },
  ],
};
