import { getStroke } from 'perfect-freehand';
import { hitsStroke, polylinePath } from './paths.ts';
import type { ShapeKind } from './shape.ts';

export const pen: ShapeKind = {
  tool: { label: 'Pen', key: 'p', order: 1, icon: 'M4 20l1-5L16 4a2.8 2.8 0 0 1 4 4L9 19zM14 6l4 4' },
  form: 'trail',
  canRotate: true,
  options: ['colour', 'width'],
  hits: hitsStroke,
  ink: () => 'scribble',
  draw({ points, style }) {
    const outline = getStroke([...points], {
      size: style.width,
      thinning: points[0].pressure === undefined ? 0 : 0.7,
      streamline: 0.35,
      simulatePressure: false,
      last: true,
    }).map(([x, y]) => ({ x, y }));
    return [{ type: 'fill', path: `${polylinePath(outline)}Z`, colour: style.colour }];
  },
};
