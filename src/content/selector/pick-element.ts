import {
  centre,
  contains,
  encloses,
  intersection,
  type Point,
  type Rect,
  scaleRect,
  snapNearest,
} from '../../core/geometry/geometry.ts';
import type { Box } from '../page-text/box.ts';
import { isAbove, placeOf } from '../page-text/paint-order.ts';
import type { Picker, Stage } from './picker.ts';

/** One step for a notch of a wheel, and not for each event of a trackpad. */
const WHEEL_NOTCH = 50;

function boxAt(boxes: readonly Box[], point: Point): Box | undefined {
  let top: Box | undefined;
  for (const box of boxes) {
    const { shown, style, opacity } = box.look ?? {};
    if (!shown || !opacity || !contains(shown, point)) continue;
    if (style?.visibility !== 'visible' || style.pointerEvents === 'none') continue;
    if (!top || isAbove(placeOf(box, 'background'), placeOf(top, 'background'))) top = box;
  }
  return top;
}

export function elementPicker(stage: Stage, measured: Promise<readonly Box[]>): Picker {
  let [pointer, wheeled, depth] = [centre(stage.area), 0, 0];
  let boxes: readonly Box[] = [];
  let hit: Box | undefined;
  /** The element under the pointer, then each ancestor that is larger. */
  let regions: Rect[] = [];

  function move(point: Point): void {
    pointer = point;
    const found = boxAt(boxes, { x: point.x / stage.scale, y: point.y / stage.scale });
    if (found === hit) return;
    [hit, regions, depth] = [found, [], 0];
    for (let box = hit; box; box = box.parent) {
      const shown = box.look?.shown;
      const [region, last] = [
        shown && intersection(snapNearest(scaleRect(shown, stage.scale)), stage.area),
        regions.at(-1),
      ];
      if (region && !(last && encloses(last, region))) regions.push(region);
    }
    stage.show(regions[0]);
  }

  function climb(steps: number): void {
    if (regions[depth + steps]) depth += steps;
    stage.show(regions[depth]);
  }

  const ready = measured.then((found) => {
    boxes = found;
    move(pointer);
  });
  const take = (): Promise<void> => ready.then(() => stage.choose(regions[depth] ?? stage.area));

  return {
    press: stage.begin,
    move,
    release(point) {
      move(point);
      take();
    },
    keyDown({ key }) {
      if (key.startsWith('Arrow')) climb(key === 'ArrowUp' || key === 'ArrowLeft' ? 1 : -1);
    },
    keyUp: ({ key }) => key === 'Enter' && take(),
    wheel(deltaY) {
      wheeled += deltaY;
      if (Math.abs(wheeled) < WHEEL_NOTCH) return;
      climb(-Math.sign(wheeled));
      wheeled = 0;
    },
  };
}
