import { computed, signal } from '@preact/signals';
import { type Rect, union } from '../../core/geometry/geometry.ts';
import { type Frame, frameAround } from '../../core/shapes/frame.ts';
import { boundsOf } from '../../core/shapes/registry.ts';
import type { Shape } from '../../core/shapes/shape.ts';
import { anchoredAt } from '../../core/shapes/timing.ts';
import type { Change } from './editing.ts';
import { playedSeconds } from './frame.ts';
import { shownPicture } from './preview.ts';

export const selectedIds = signal<ReadonlySet<string>>(new Set());

/** A blur that follows its content is handled where it is on the frame on screen. */
const anchored = (shape: Shape): Shape =>
  shape.timing?.path ? anchoredAt(shape, playedSeconds.value) : shape;

export const selectedShapes = computed<readonly Shape[]>(
  () => shownPicture.value?.capture.shapes.filter(({ id }) => selectedIds.value.has(id)).map(anchored) ?? [],
);

export const selectionBounds = computed<Rect | undefined>(() =>
  selectedShapes.value.length > 0 ? union(selectedShapes.value.map(boundsOf)) : undefined,
);

export const selectionFrame = computed<Frame | undefined>(() => frameAround(selectedShapes.value));

export function select(shapes: readonly Shape[]): void {
  selectedIds.value = new Set(shapes.map(({ id }) => id));
}

export const changingSelected =
  (map: (shape: Shape) => Shape): Change =>
  ({ shapes }) => ({
    shapes: shapes.map((shape) => (selectedIds.peek().has(shape.id) ? map(anchored(shape)) : shape)),
  });
