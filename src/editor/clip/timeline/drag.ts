import { commitPreview, dropPreview } from '../../document/preview.ts';

/** A press that moves less than this is a click. */
const DRAG_THRESHOLD_PX = 3;

/** Follows a press whose moves set the preview. Release makes that one undo step, and Escape drops it. */
export function followDrag(
  press: PointerEvent & { currentTarget: HTMLElement },
  onMove: (move: PointerEvent) => void,
  onClick?: () => void,
): void {
  if (press.button !== 0) return;
  press.currentTarget.setPointerCapture(press.pointerId);
  const drag = new AbortController();
  const options = { signal: drag.signal, capture: true };
  let hasMoved = false;

  function move(event: PointerEvent): void {
    hasMoved ||=
      Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) >= DRAG_THRESHOLD_PX;
    if (hasMoved) onMove(event);
  }
  function release(): void {
    drag.abort();
    if (hasMoved) commitPreview();
    else onClick?.();
  }
  function cancel(event: Event): void {
    event.stopPropagation();
    drag.abort();
    dropPreview();
  }
  addEventListener('pointermove', move, options);
  addEventListener('pointerup', release, options);
  addEventListener('pointercancel', cancel, options);
  addEventListener('keydown', (event) => event.key === 'Escape' && cancel(event), options);
}
