import { hitsStroke, polylinePath } from './paths.ts';
import type { ShapeKind } from './shape.ts';

export const line: ShapeKind = {
  tool: { label: 'Line', key: 'l', order: 5, icon: 'M5 19L19 5' },
  form: 'segment',
  options: ['colour', 'width'],
  hits: hitsStroke,
  ink: () => 'line',
  draw: ({ points, style: { colour, width } }) => [
    { type: 'stroke', path: polylinePath(points), colour, width },
  ],
};
