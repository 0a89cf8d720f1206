import { signal } from '@preact/signals';
import { constrainToAngle } from '../../core/geometry/constrain.ts';
import {
  contains,
  encloses,
  type Point,
  type Rect,
  rectAround,
  shift,
} from '../../core/geometry/geometry.ts';
import { toFrame } from '../../core/shapes/frame.ts';
import { boundsOf, topShapeAt } from '../../core/shapes/registry.ts';
import type { Shape } from '../../core/shapes/shape.ts';
import { anchoredAt, isDueAt } from '../../core/shapes/timing.ts';
import { moveShape } from '../../core/shapes/transform.ts';
import { playedSeconds } from '../document/frame.ts';
import { preview } from '../document/preview.ts';
import {
  changingSelected,
  select,
  selectedIds,
  selectedShapes,
  selectionBounds,
  selectionFrame,
} from '../document/selection.ts';
import { picture } from '../document/stored.ts';
import { handleCursor, handleGesture } from './drag-handles.ts';
import { snapOffset } from './snapping.ts';
import type { Gesture, PointerInput, Tool } from './tool.ts';

export const marquee = signal<Rect | undefined>(undefined);

function shapesInSight(): readonly Shape[] {
  const [capture, seconds] = [picture.value?.capture, playedSeconds.value];
  return (
    capture?.shapes
      .filter((shape) => isDueAt(capture, shape, seconds))
      .map((shape) => anchoredAt(shape, seconds)) ?? []
  );
}

export const shapeUnder = ({ point, tolerance }: PointerInput): Shape | undefined =>
  topShapeAt(shapesInSight(), point, tolerance);

const isOnSelection = ({ point }: PointerInput): boolean =>
  selectionFrame.value !== undefined &&
  contains(selectionFrame.value.box, toFrame(selectionFrame.value, point));

function moveGesture(pressed: PointerInput, hit: Shape | undefined): Gesture {
  const from = pressed.point;
  const wasSelected = !hit || selectedIds.value.has(hit.id);
  if (!wasSelected) select(pressed.shift ? [...selectedShapes.value, hit] : [hit]);
  const bounds = selectionBounds.value ?? rectAround([from]);
  return {
    drag(input) {
      const to = input.shift ? constrainToAngle(from, input.point) : input.point;
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      const snap = snapOffset(shift(bounds, dx, dy), input);
      preview.value = changingSelected((shape) => moveShape(shape, dx + snap.x, dy + snap.y));
    },
    finish(wasDragged) {
      if (wasDragged) return;
      if (!pressed.shift) select(hit ? [hit] : []);
      else if (wasSelected) select(selectedShapes.value.filter(({ id }) => id !== hit?.id));
    },
  };
}

function marqueeGesture(from: Point, kept: readonly Shape[]): Gesture {
  select(kept);
  return {
    drag({ point }) {
      const box = rectAround([from, point]);
      marquee.value = box;
      select([...kept, ...shapesInSight().filter((shape) => encloses(box, boundsOf(shape)))]);
    },
    end() {
      marquee.value = undefined;
    },
  };
}

export const selectTool: Tool = {
  label: 'Select',
  key: 'v',
  icon: 'M5 4l15 6.5-6.5 2.5L11 20z',
  press(input) {
    const [handle, hit] = [handleGesture(input), shapeUnder(input)];
    if (handle) return handle;
    if (hit || isOnSelection(input)) return moveGesture(input, hit);
    return marqueeGesture(input.point, input.shift ? selectedShapes.value : []);
  },
  cursor: (input) => handleCursor(input) ?? (shapeUnder(input) || isOnSelection(input) ? 'move' : 'default'),
};
