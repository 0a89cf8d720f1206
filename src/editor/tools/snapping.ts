import { computed, signal } from '@preact/signals';
import { ORIGIN, type Point, type Rect, rectAround, shift } from '../../core/geometry/geometry.ts';
import { type SnapTargets, snapBox } from '../../core/geometry/snap.ts';
import { visibleElements } from '../../core/redaction/hidden-words.ts';
import { boundsOf } from '../../core/shapes/registry.ts';
import { selectedIds } from '../document/selection.ts';
import { pageText, picture } from '../document/stored.ts';
import type { PointerInput } from './tool.ts';

type Axes = readonly (keyof Point)[];

/** The reach of a snap, as a share of the pointer's tolerance. */
const REACH = 0.8;

export const snapGuides = signal<readonly Rect[]>([]);

const targets = computed<SnapTargets>(() => {
  const capture = picture.value?.capture;
  return {
    marks: capture?.shapes.filter(({ id }) => !selectedIds.value.has(id)).map(boundsOf) ?? [],
    // A guide along a hidden element would give away its outline.
    elements: capture && pageText.value ? visibleElements(capture, pageText.value) : [],
  };
});

export function clearSnapGuides(): void {
  if (snapGuides.peek().length > 0) snapGuides.value = [];
}

/** How far to move a dragged box so that it lines up, which the guides then show. Shift and Ctrl turn this off. */
export function snapOffset(box: Rect, input: PointerInput, axes?: Axes): Point {
  const isOff = input.shift || input.ctrl;
  const snap = isOff ? undefined : snapBox(box, targets.value, REACH * input.tolerance, axes);
  snapGuides.value = snap?.guides ?? [];
  return snap?.offset ?? ORIGIN;
}

export function snapPoint(point: Point, input: PointerInput, axes?: Axes): Point {
  const { x, y } = snapOffset(rectAround([point]), input, axes);
  return shift(point, x, y);
}
