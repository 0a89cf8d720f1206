import type { Shape } from './shape.ts';

export type Reordering = 'front' | 'forward' | 'backward' | 'back';

function raiseByOne(shapes: readonly Shape[], ids: ReadonlySet<string>): Shape[] {
  const raised: Shape[] = [];
  let waiting: Shape[] = [];
  for (const shape of shapes) {
    if (ids.has(shape.id)) waiting.push(shape);
    else {
      raised.push(shape, ...waiting);
      waiting = [];
    }
  }
  return [...raised, ...waiting];
}

export function reorder(shapes: readonly Shape[], ids: ReadonlySet<string>, how: Reordering): Shape[] {
  if (how === 'forward') return raiseByOne(shapes, ids);
  if (how === 'backward') return raiseByOne(shapes.toReversed(), ids).reverse();
  const [chosen, others] = [shapes.filter(({ id }) => ids.has(id)), shapes.filter(({ id }) => !ids.has(id))];
  return how === 'front' ? [...others, ...chosen] : [...chosen, ...others];
}
