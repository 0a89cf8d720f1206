import { distance, grow, type Rect, rectAround } from '../geometry/geometry.ts';
import { inkOn } from './colour.ts';
import { ellipsePath } from './paths.ts';
import type { Shape, ShapeKind } from './shape.ts';

const radiusOf = ({ style }: Shape): number => style.textSize * 0.8;

const bounds = (shape: Shape): Rect => grow(rectAround([shape.points[0]]), radiusOf(shape));

/** Its number is not stored but counted, so deleting a step renumbers the rest. */
export const step: ShapeKind = {
  tool: { label: 'Step', key: 'n', order: 8, icon: 'M3 12a9 9 0 1 0 18 0a9 9 0 1 0-18 0zM10 9.5l2.5-1.5v8' },
  form: 'stamp',
  options: ['colour', 'textSize'],
  bounds,
  hits: (shape, point, tolerance) => distance(shape.points[0], point) <= radiusOf(shape) + tolerance,
  ink: () => 'fill',
  draw(shape, ordinal) {
    const { colour, textSize } = shape.style;
    const size = textSize * (ordinal < 100 ? 0.85 : 0.6);
    return [
      { type: 'fill', path: ellipsePath(bounds(shape)), colour },
      {
        type: 'text',
        text: String(ordinal),
        at: shape.points[0],
        align: 'center',
        size,
        colour: inkOn(colour),
      },
    ];
  },
};
