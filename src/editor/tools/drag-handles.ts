import { computed } from '@preact/signals';
import { visibleArea } from '../../core/capture/capture.ts';
import { constrainToAngle } from '../../core/geometry/constrain.ts';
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
} from '../../core/geometry/geometry.ts';
import {
  HANDLES,
  type Handle,
  handleCursor,
  handlePoint,
  isCorner,
  stretchBy,
  stretchPoint,
} from '../../core/geometry/handles.ts';
import { kindOf } from '../../core/shapes/registry.ts';
import { lastPoint, type Shape } from '../../core/shapes/shape.ts';
import { isLettering, stretchShape } from '../../core/shapes/transform.ts';
import type { Change } from '../document/editing.ts';
import { preview, shownPicture } from '../document/preview.ts';
import { changingSelected, selectedShapes, selectionBounds } from '../document/selection.ts';
import { picture } from '../document/stored.ts';
import { activeToolName } from './active-tool.ts';
import type { Gesture, PointerInput } from './tool.ts';

/** A draggable corner or edge of the selection or the crop, or an end of a line. */
export interface DragHandle {
  readonly at: Point;
  readonly cursor: string;
  dragTo(point: Point, shift: boolean): Change;
}

/** Crops to the whole pixels of `box` that lie on the picture. An empty box changes nothing. */
export const cropTo =
  (box: Rect): Change =>
  ({ crop }) => ({
    crop: (picture.value && intersection(snapNearest(box), rectOfSize(picture.value.capture.source))) ?? crop,
  });

const boxHandles = (
  box: Rect,
  handles: readonly Handle[],
  dragTo: (handle: Handle) => DragHandle['dragTo'],
): DragHandle[] =>
  handles.map((handle) => ({
    at: handlePoint(box, handle),
    cursor: handleCursor(handle),
    dragTo: dragTo(handle),
  }));

function endpointHandles(segment: Shape): DragHandle[] {
  const [start, end] = [segment.points[0], lastPoint(segment)];
  const dragHandle = (at: Point, fixed: Point, points: (moved: Point) => Shape['points']): DragHandle => ({
    at,
    cursor: 'grab',
    dragTo: (point, shift) =>
      changingSelected((shape) => ({
        ...shape,
        points: points(shift ? constrainToAngle(fixed, point) : point),
      })),
  });
  return [dragHandle(start, end, (moved) => [moved, end]), dragHandle(end, start, (moved) => [start, moved])];
}

function selectionHandles(shapes: readonly Shape[], box: Rect): DragHandle[] {
  const [first] = shapes;
  if (first && shapes.length === 1 && kindOf(first).form === 'segment') return endpointHandles(first);
  const keepsRatio = shapes.some(isLettering);
  return boxHandles(box, keepsRatio ? HANDLES.filter(isCorner) : HANDLES, (handle) => (point, shift) => {
    const stretch = stretchBy(box, handle, point, shift || keepsRatio);
    return changingSelected((shape) => stretchShape(shape, stretch));
  });
}

const cropHandles = (box: Rect): DragHandle[] =>
  boxHandles(box, HANDLES, (handle) => (point, shift) => {
    const stretch = stretchBy(box, handle, point, shift);
    return cropTo(rectAround(corners(box).map((corner) => stretchPoint(corner, stretch))));
  });

export const dragHandles = computed<readonly DragHandle[]>(() => {
  if (activeToolName.value === 'crop' && shownPicture.value)
    return cropHandles(visibleArea(shownPicture.value.capture));
  return selectionBounds.value ? selectionHandles(selectedShapes.value, selectionBounds.value) : [];
});

export function handleAt({ point, tolerance }: PointerInput): DragHandle | undefined {
  const [nearest] = dragHandles.value.toSorted((a, b) => distance(a.at, point) - distance(b.at, point));
  return nearest && distance(nearest.at, point) <= tolerance * 1.5 ? nearest : undefined;
}

/**
 * Drags a handle. It keeps its offset from the pointer, so that nothing jumps when the press was slightly
 * off.
 */
export const handleGesture = (dragHandle: DragHandle, { point: pressed }: PointerInput): Gesture => ({
  drag({ point, shift }) {
    preview.value = dragHandle.dragTo(
      shiftBy(dragHandle.at, point.x - pressed.x, point.y - pressed.y),
      shift,
    );
  },
});
