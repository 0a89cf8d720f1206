import { type Point, shift } from '../../core/geometry/geometry.ts';
import { ARROW_DIRECTIONS } from '../../ui/actions/keyboard.ts';
import { button, icon } from './buttons.ts';
import { onTrustedEvent } from './layer.ts';

const ICON = 'M9 6h.01M15 6h.01M9 12h.01M15 12h.01M9 18h.01M15 18h.01';
const KEYBOARD_STEP = 24;

/**
 * Creates a handle that moves `bar` by dragging or with the arrow keys. CSS keeps the bar inside the window.
 */
export function createDragHandle(
  bar: HTMLElement,
  start: Point | undefined,
  onMoved: (corner: Point) => void,
): HTMLElement {
  const handle = button('Move the Bar', icon(ICON));
  handle.className = 'grip';
  const corner = (): Point => {
    const { x, y } = bar.getBoundingClientRect();
    return { x, y };
  };
  function moveTo({ x, y }: Point): void {
    bar.style.setProperty('--x', `${x}px`);
    bar.style.setProperty('--y', `${y}px`);
  }
  if (start) moveTo(start);

  let grabOffset = corner();
  onTrustedEvent(handle, 'pointerdown', ({ pointerId, clientX, clientY }) => {
    handle.setPointerCapture(pointerId);
    grabOffset = shift(corner(), -clientX, -clientY);
  });
  onTrustedEvent(handle, 'pointermove', ({ pointerId, clientX, clientY }) => {
    if (handle.hasPointerCapture(pointerId)) moveTo(shift(grabOffset, clientX, clientY));
  });
  onTrustedEvent(handle, 'pointerup', () => onMoved(corner()));
  onTrustedEvent(handle, 'keydown', (event) => {
    const direction = ARROW_DIRECTIONS[event.key];
    if (!direction) return;
    event.preventDefault();
    moveTo(shift(corner(), direction[0] * KEYBOARD_STEP, direction[1] * KEYBOARD_STEP));
    onMoved(corner());
  });
  return handle;
}
