import type { Box, Level } from './box.ts';

// In a layer, CSS paints the root's background, negative z-indexes, other backgrounds, content, and then the rest.
const [BACKGROUND, CONTENT] = [-0.5, -0.25];

/** Where a box's background or content comes in the painting order. Compare two with `isAbove`. */
export function placeOf(box: Box, part: 'background' | 'content'): readonly Level[] {
  const layer = box.look?.layer ?? [];
  const isRoot = layer.at(-1)?.[1] === box;
  return [...layer, [part === 'content' ? CONTENT : isRoot ? -Infinity : BACKGROUND, box]];
}

export function isAbove(place: readonly Level[], other: readonly Level[]): boolean {
  for (const [depth, [z, box]] of place.entries()) {
    const [otherZ, otherBox] = other[depth] ?? [-Infinity, box];
    if (z !== otherZ) return z > otherZ;
    if (box !== otherBox) return box.index > otherBox.index;
  }
  return false;
}
