import type { Point } from '../../core/geometry/geometry.ts';
import { element } from '../surface.ts';

const PIXELS = 15;
const SIZE = 105;
const GAP = 20;

/** The pixels around the pointer, enlarged, with their place. */
export function createMagnifier(
  frame: ImageBitmap,
  scale: number,
): { node: Node; show(point?: Point): void } {
  const lens = element('canvas', { width: `${PIXELS}`, height: `${PIXELS}` });
  const place = element('span');
  const node = element('div', { class: 'magnifier', hidden: '' }, lens, place);
  const context = lens.getContext('2d');

  function show(point?: Point): void {
    node.hidden = !point;
    if (!point) return;
    const [x, y] = [Math.round(point.x), Math.round(point.y)];
    context?.clearRect(0, 0, PIXELS, PIXELS);
    context?.drawImage(frame, (PIXELS >> 1) - x, (PIXELS >> 1) - y);
    place.textContent = `${x}, ${y}`;
    const beside = (at: number, room: number): number =>
      at / scale + (at / scale + SIZE + 2 * GAP < room / scale ? GAP : -SIZE - 2 * GAP);
    node.style.translate = `${beside(x, frame.width)}px ${beside(y, frame.height)}px`;
  }

  return { node, show };
}
