import { visibleArea } from '../../core/capture/capture.ts';
import { constrainToSquare } from '../../core/geometry/constrain.ts';
import {
  contains,
  encloses,
  keepInside,
  type Point,
  type Rect,
  rectAround,
  rectOfSize,
  shift,
} from '../../core/geometry/geometry.ts';
import { commit } from '../document/editing.ts';
import { preview } from '../document/preview.ts';
import { picture } from '../document/stored.ts';
import { cropTo, handleCursor, handleGesture } from './drag-handles.ts';
import type { Tool } from './tool.ts';

/** Returns the crop under the pointer and the bounds that it can move in, unless it already fills them. */
function movableCrop(point: Point): { crop: Rect; bounds: Rect } | undefined {
  const { crop, source } = picture.value?.capture ?? {};
  if (!crop || !source || !contains(crop, point) || encloses(crop, rectOfSize(source))) return undefined;
  return { crop, bounds: rectOfSize(source) };
}

export const cropTool: Tool = {
  label: 'Crop',
  key: 'c',
  icon: 'M6 2v14a2 2 0 0 0 2 2h14M2 6h14a2 2 0 0 1 2 2v14',
  press(input) {
    const [from, handle, movable] = [input.point, handleGesture(input), movableCrop(input.point)];
    if (handle) return handle;
    return {
      drag({ point, shift: isSquare }) {
        preview.value = cropTo(
          movable
            ? keepInside(
                shift(movable.crop, Math.round(point.x - from.x), Math.round(point.y - from.y)),
                movable.bounds,
              )
            : rectAround([from, isSquare ? constrainToSquare(from, point) : point]),
        );
      },
    };
  },
  cursor: (input) => handleCursor(input) ?? (movableCrop(input.point) ? 'move' : 'crosshair'),
};

/** Moves the crop, or only its bottom right corner, in response to an arrow key. */
export function nudgeCrop(dx: number, dy: number, cornerOnly: boolean): void {
  if (!picture.value) return;
  const { capture } = picture.value;
  const area = visibleArea(capture);
  const resized = { ...area, width: area.width + dx, height: area.height + dy };
  commit(cropTo(cornerOnly ? resized : keepInside(shift(area, dx, dy), rectOfSize(capture.source))));
}
