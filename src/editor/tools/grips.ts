import { computed } from '@preact/signals';
import { visibleArea } from '../../core/capture.ts';
import { toAngle } from '../../core/constrain.ts';
import {
  corners,
  distance,
  intersection,
  type Point,
  type Rect,
  rectAround,
  rectOfSize,
  shift as shiftBy,
  snapNearest,
} from '../../core/geometry.ts';
import {
  HANDLES,
  type Handle,
  handleCursor,
  handlePoint,
  isCorner,
  stretchBy,
  stretchPoint,
} from '../../core/handles.ts';
import { kindOf } from '../../core/shapes/registry.ts';
import { lastPoint, type Shape } from '../../core/shapes/shape.ts';
import { isLettering, stretchShape } from '../../core/shapes/transform.ts';
import type { Change } from '../document/editing.ts';
import { preview, shownPicture } from '../document/preview.ts';
import { changingSelected, selectedShapes, selectionBounds } from '../document/selection.ts';
import { picture } from '../document/stored.ts';
import { activeToolName } from './active-tool.ts';
import type { Gesture, PointerInput } from './tool.ts';

/** Something to drag: a corner or edge of the selection or the crop, or an end of a line. */
export interface Grip {
  readonly at: Point;
  readonly cursor: string;
  dragTo(point: Point, shift: boolean): Change;
}

/** Crops to the whole pixels of `box` that lie on the picture. An empty box changes nothing. */
export const cropping =
  (box: Rect): Change =>
  ({ crop }) => ({
    crop: (picture.value && intersection(snapNearest(box), rectOfSize(picture.value.capture.source))) ?? crop,
  });

const boxGrips = (
  box: Rect,
  handles: readonly Handle[],
  dragTo: (handle: Handle) => Grip['dragTo'],
): Grip[] =>
  handles.map((handle) => ({
    at: handlePoint(box, handle),
    cursor: handleCursor(handle),
    dragTo: dragTo(handle),
  }));

function endGrips(segment: Shape): Grip[] {
  const [start, end] = [segment.points[0], lastPoint(segment)];
  const grip = (at: Point, fixed: Point, points: (moved: Point) => Shape['points']): Grip => ({
    at,
    cursor: 'grab',
    dragTo: (point, shift) =>
      changingSelected((shape) => ({ ...shape, points: points(shift ? toAngle(fixed, point) : point) })),
  });
  return [grip(start, end, (moved) => [moved, end]), grip(end, start, (moved) => [start, moved])];
}

function selectionGrips(shapes: readonly Shape[], box: Rect): Grip[] {
  const [first] = shapes;
  if (first && shapes.length === 1 && kindOf(first).form === 'segment') return endGrips(first);
  const keepsRatio = shapes.some(isLettering);
  return boxGrips(box, keepsRatio ? HANDLES.filter(isCorner) : HANDLES, (handle) => (point, shift) => {
    const stretch = stretchBy(box, handle, point, shift || keepsRatio);
    return changingSelected((shape) => stretchShape(shape, stretch));
  });
}

const cropGrips = (box: Rect): Grip[] =>
  boxGrips(box, HANDLES, (handle) => (point, shift) => {
    const stretch = stretchBy(box, handle, point, shift);
    return cropping(rectAround(corners(box).map((corner) => stretchPoint(corner, stretch))));
  });

export const grips = computed<readonly Grip[]>(() => {
  if (activeToolName.value === 'crop' && shownPicture.value)
    return cropGrips(visibleArea(shownPicture.value.capture));
  return selectionBounds.value ? selectionGrips(selectedShapes.value, selectionBounds.value) : [];
});

export function gripAt({ point, tolerance }: PointerInput): Grip | undefined {
  const [nearest] = grips.value.toSorted((a, b) => distance(a.at, point) - distance(b.at, point));
  return nearest && distance(nearest.at, point) <= tolerance * 1.5 ? nearest : undefined;
}

/** The grip keeps its distance from the pointer, so nothing jumps when the press was slightly off. */
export const pullGrip = (grip: Grip, { point: pressed }: PointerInput): Gesture => ({
  drag({ point, shift }) {
    preview.value = grip.dragTo(shiftBy(grip.at, point.x - pressed.x, point.y - pressed.y), shift);
  },
});
