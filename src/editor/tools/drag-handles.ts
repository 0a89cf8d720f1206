import { computed } from '@preact/signals';
import { constrainToAngle } from '../../core/geometry/constrain.ts';
import {
  distance,
  intersection,
  type Point,
  type Rect,
  rectOfSize,
  shift as shiftBy,
  snapNearest,
} from '../../core/geometry/geometry.ts';
import { bendArrow, bendPoint, withEnds } from '../../core/shapes/arrow.ts';
import { aimLoupe, enlargedArea, isLoupe } from '../../core/shapes/magnify.ts';
import { kindOf } from '../../core/shapes/registry.ts';
import { lastPoint, type Shape } from '../../core/shapes/shape.ts';
import { viewScale } from '../canvas/camera.ts';
import type { Change } from '../document/editing.ts';
import { preview } from '../document/preview.ts';
import { changingSelected, selectedShapes } from '../document/selection.ts';
import { picture } from '../document/stored.ts';
import { snapMeasuredEnd } from '../inspect/measure-tool.ts';
import { loadedFrameHandles } from './frame-handles.ts';
import { snapPoint } from './snapping.ts';
import type { Gesture, PointerInput } from './tool.ts';

/** A single draggable point, such as an end of a line. The handles of a frame are Konva's. */
interface DragHandle {
  readonly at: Point;
  readonly cursor: string;
  dragTo(point: Point, input: PointerInput): Change;
}

/** In CSS pixels on screen. A shorter half of an arrow would be all handles, with no shaft left to move it by. */
const BEND_HANDLE_ROOM = 28;

/** Crops to the whole pixels of `box` that lie on the picture. An empty box changes nothing. */
export const cropTo =
  (box: Rect): Change =>
  ({ crop }) => ({
    crop: (picture.value && intersection(snapNearest(box), rectOfSize(picture.value.capture.source))) ?? crop,
  });

function endpointHandles(segment: Shape): DragHandle[] {
  const [start, end] = [segment.points[0], lastPoint(segment)];
  function place(fixed: Point, point: Point, input: PointerInput): Point {
    if (segment.kind === 'measure') return snapMeasuredEnd(fixed, point, input);
    const snapped = snapPoint(point, input);
    return input.shift ? constrainToAngle(fixed, snapped) : snapped;
  }
  const dragHandle = (at: Point, fixed: Point, ends: (moved: Point) => [Point, Point]): DragHandle => ({
    at,
    cursor: 'grab',
    dragTo(point, input) {
      const moved = place(fixed, point, input);
      return changingSelected((shape) => withEnds(shape, ...ends(moved)));
    },
  });
  return [dragHandle(start, end, (moved) => [moved, end]), dragHandle(end, start, (moved) => [start, moved])];
}

function aimHandle(loupe: Shape): DragHandle {
  const at = enlargedArea(loupe);
  return {
    at,
    cursor: 'move',
    dragTo(point, input) {
      const { x, y } = snapPoint(point, input);
      return changingSelected((shape) => aimLoupe(shape, x - at.x, y - at.y));
    },
  };
}

function bendHandles(segment: Shape): DragHandle[] {
  const at = bendPoint(segment);
  const room = distance(segment.points[0], at) * viewScale.value;
  if (segment.kind !== 'arrow' || room < BEND_HANDLE_ROOM) return [];
  const dragTo: DragHandle['dragTo'] = (point, { tolerance }) =>
    changingSelected((shape) => bendArrow(shape, point, tolerance));
  return [{ at, cursor: 'grab', dragTo }];
}

/** A line or an arrow on its own is held by its ends, and has no frame. */
export const isOneSegment = (shapes: readonly Shape[]): shapes is readonly [Shape] =>
  shapes.length === 1 && shapes.every((shape) => kindOf(shape).form === 'segment');

export const dragHandles = computed<readonly DragHandle[]>(() => {
  const shapes = selectedShapes.value;
  if (shapes.length === 1 && shapes.every(isLoupe)) return shapes.map(aimHandle);
  return isOneSegment(shapes) ? [...endpointHandles(shapes[0]), ...bendHandles(shapes[0])] : [];
});

function handleAt({ point, tolerance }: PointerInput): DragHandle | undefined {
  const [nearest] = dragHandles.value.toSorted((a, b) => distance(a.at, point) - distance(b.at, point));
  return nearest && distance(nearest.at, point) <= tolerance * 1.5 ? nearest : undefined;
}

/**
 * Drags a handle. It keeps its offset from the pointer, so that nothing jumps when the press was slightly
 * off.
 */
const pointGesture = (dragHandle: DragHandle, { point: pressed }: PointerInput): Gesture => ({
  drag(input) {
    const moved = shiftBy(dragHandle.at, input.point.x - pressed.x, input.point.y - pressed.y);
    preview.value = dragHandle.dragTo(moved, input);
  },
});

/** The drag of the handle under the pointer, be it of a line or of a frame. */
export function handleGesture(input: PointerInput): Gesture | undefined {
  const handle = handleAt(input);
  return handle ? pointGesture(handle, input) : loadedFrameHandles()?.anchorGesture(input);
}

export const handleCursor = (input: PointerInput): string | undefined =>
  handleAt(input)?.cursor ?? loadedFrameHandles()?.anchorCursor(input);
