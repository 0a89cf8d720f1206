import {
  centre,
  clampPoint,
  keepInside,
  type Point,
  type Rect,
  rectAround,
  shift,
  snapNearest,
} from '../../core/geometry/geometry.ts';
import { ARROW_DIRECTIONS } from '../../ui/actions/keyboard.ts';
import type { Picker, Stage } from './picker.ts';

const MIN_SIDE = 3;
const STRIDE = 16;

/** Picks a region by dragging, or with the arrow keys and Enter at each corner. */
export function regionPicker(stage: Stage): Picker {
  let pointer = centre(stage.area);
  let anchor: Point | undefined;
  let isCarrying = false;
  const selection = (): Rect | undefined => anchor && snapNearest(rectAround([anchor, pointer]));

  function move(point: Point): void {
    const to = clampPoint(point, stage.area);
    if (anchor && isCarrying) {
      const box = rectAround([anchor, pointer]);
      const carried = keepInside(shift(box, to.x - pointer.x, to.y - pointer.y), stage.area);
      anchor = shift(anchor, carried.x - box.x, carried.y - box.y);
      pointer = shift(pointer, carried.x - box.x, carried.y - box.y);
    } else pointer = to;
    stage.show(selection());
    stage.magnify(pointer);
  }

  function press(point: Point): void {
    anchor = clampPoint(point, stage.area);
    pointer = anchor;
    stage.begin();
  }

  function release(point: Point): void {
    move(point);
    const region = selection();
    anchor = undefined;
    if (region && Math.min(region.width, region.height) >= MIN_SIDE) stage.choose(region);
    else stage.show();
  }

  return {
    press,
    move,
    release,
    keyDown({ key, shiftKey }) {
      isCarrying ||= key === ' ';
      const [direction, stride] = [ARROW_DIRECTIONS[key], shiftKey ? 1 : STRIDE * stage.scale];
      if (direction) move(shift(pointer, direction[0] * stride, direction[1] * stride));
    },
    keyUp({ key }) {
      if (key === ' ') isCarrying = false;
      if (key === 'Enter') (anchor ? release : press)(pointer);
    },
  };
}
