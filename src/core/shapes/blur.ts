import { contains, grow, type Rect, rectAround, snapOutward } from '../geometry/geometry.ts';
import type { Shape, ShapeKind } from './shape.ts';

/** A blur covers whole pixels, so that no covered pixel shows through a softened edge. */
const coveredBox = (shape: Shape): Rect => snapOutward(rectAround(shape.points));

export const coveredBoxes = (shapes: readonly Shape[]): Rect[] =>
  shapes.filter(({ kind }) => kind === 'blur').map(coveredBox);

export const blur: ShapeKind = {
  tool: {
    label: 'Blur',
    key: 'b',
    order: 9,
    icon: 'M12 3c3 4 7 7 7 11.5a7 6.5 0 0 1-14 0C5 10 9 7 12 3zM9 15a3 3 0 0 0 3 2.5',
  },
  form: 'box',
  options: ['look'],
  hits: (shape, point, tolerance) => contains(grow(coveredBox(shape), tolerance), point),
  draw: (shape) => [{ type: 'cover', box: coveredBox(shape), look: shape.style.look }],
};
