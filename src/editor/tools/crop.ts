import { visibleArea } from '../../core/capture.ts';
import { toSquare } from '../../core/constrain.ts';
import {
  contains,
  encloses,
  keepInside,
  type Point,
  type Rect,
  rectAround,
  rectOfSize,
  shift,
} from '../../core/geometry.ts';
import { commit } from '../document/editing.ts';
import { preview } from '../document/preview.ts';
import { picture } from '../document/stored.ts';
import { cropping, gripAt, pullGrip } from './grips.ts';
import type { Tool } from './tool.ts';

/** The crop under the pointer and the room it can move in, unless it already fills that room. */
function movableCrop(point: Point): { crop: Rect; room: Rect } | undefined {
  const { crop, source } = picture.value?.capture ?? {};
  if (!crop || !source || !contains(crop, point) || encloses(crop, rectOfSize(source))) return undefined;
  return { crop, room: rectOfSize(source) };
}

export const cropTool: Tool = {
  label: 'Crop',
  key: 'c',
  icon: 'M6 2v14a2 2 0 0 0 2 2h14M2 6h14a2 2 0 0 1 2 2v14',
  press(input) {
    const [from, grip, movable] = [input.point, gripAt(input), movableCrop(input.point)];
    if (grip) return pullGrip(grip, input);
    return {
      drag({ point, shift: isSquare }) {
        preview.value = cropping(
          movable
            ? keepInside(
                shift(movable.crop, Math.round(point.x - from.x), Math.round(point.y - from.y)),
                movable.room,
              )
            : rectAround([from, isSquare ? toSquare(from, point) : point]),
        );
      },
    };
  },
  cursor: (input) => gripAt(input)?.cursor ?? (movableCrop(input.point) ? 'move' : 'crosshair'),
};

/** For the keyboard: moves the crop, or only its bottom right corner. */
export function nudgeCrop(dx: number, dy: number, cornerOnly: boolean): void {
  if (!picture.value) return;
  const { capture } = picture.value;
  const area = visibleArea(capture);
  const resized = { ...area, width: area.width + dx, height: area.height + dy };
  commit(cropping(cornerOnly ? resized : keepInside(shift(area, dx, dy), rectOfSize(capture.source))));
}
