import { type Point, shift } from '../../core/geometry.ts';
import { ARROWS } from '../../ui/keys.ts';
import { button, icon } from './controls.ts';
import { onUser } from './layer.ts';

const ICON = 'M9 6h.01M15 6h.01M9 12h.01M15 12h.01M9 18h.01M15 18h.01';
const STEP = 24;

/** Moves `bar` by dragging or with the arrow keys. Its style keeps it inside the window. */
export function gripFor(bar: HTMLElement): HTMLElement {
  const grip = button('Move the Bar', icon(ICON));
  grip.className = 'grip';
  const corner = (): Point => {
    const { x, y } = bar.getBoundingClientRect();
    return { x, y };
  };
  function moveTo({ x, y }: Point): void {
    bar.style.setProperty('--x', `${x}px`);
    bar.style.setProperty('--y', `${y}px`);
  }

  let held = corner();
  onUser(grip, 'pointerdown', ({ pointerId, clientX, clientY }) => {
    grip.setPointerCapture(pointerId);
    held = shift(corner(), -clientX, -clientY);
  });
  onUser(grip, 'pointermove', ({ pointerId, clientX, clientY }) => {
    if (grip.hasPointerCapture(pointerId)) moveTo(shift(held, clientX, clientY));
  });
  onUser(grip, 'keydown', (event) => {
    const direction = ARROWS[event.key];
    if (!direction) return;
    event.preventDefault();
    moveTo(shift(corner(), direction[0] * STEP, direction[1] * STEP));
  });
  return grip;
}
