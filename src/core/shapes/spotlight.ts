import { areaOf, contains, grow, rectAround, snapNearest } from '../geometry/geometry.ts';
import { roundedRectPath } from './paths.ts';
import type { Shape, ShapeKind } from './shape.ts';

/** The outlines of the areas that stay bright. Their edges lie on whole pixels, so that what is inside stays exact. */
export const litPaths = (shapes: readonly Shape[]): string[] =>
  shapes.flatMap(({ kind, points, style }) => {
    const box = kind === 'spotlight' && snapNearest(rectAround(points));
    return box && areaOf(box) > 0 ? roundedRectPath(box, 2 * style.width) : [];
  });

/** It has no drawings of its own, because all spotlights share one shade. */
export const spotlight: ShapeKind = {
  tool: {
    label: 'Spotlight',
    key: 's',
    order: 10,
    isInMenu: true,
    hint: 'Drag over each area to keep bright. The rest is dimmed, not hidden.',
    icon: 'M8 12a4 4 0 1 0 8 0a4 4 0 1 0-8 0zM5 3h14a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2zM3 8l5-5M16 21l5-5',
  },
  form: 'box',
  options: [],
  ownStyle: {},
  isUnderlay: true,
  hits: ({ points }, point, tolerance) => contains(grow(rectAround(points), tolerance), point),
  draw: () => [],
};
