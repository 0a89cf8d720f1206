import type { VNode } from 'preact';
import type { Point } from '../../../core/geometry/geometry.ts';
import { bubbleBounds, movedBubble, resizedBubble } from '../../../core/recording/bubble.ts';
import { bubbleArea } from '../../../core/recording/bubble-area.ts';
import { toView, viewScale } from '../../canvas/camera.ts';
import { type Change, commit } from '../../document/editing.ts';
import { playedSeconds } from '../../document/frame.ts';
import { commitPreview, dropPreview, preview, shownPicture } from '../../document/preview.ts';
import { activeToolName } from '../../tools/active-tool.ts';
import './bubble.css';

/** In CSS pixels on screen. */
const KEY_STEP = 16;

/** `offset` is in CSS pixels on screen. */
function moveBy({ x, y }: Point): Change {
  const [capture, scale] = [shownPicture.peek()?.capture, viewScale.peek()];
  return ({ bubble }) =>
    capture && bubble
      ? {
          bubble: movedBubble(
            bubble,
            { x: x / scale, y: y / scale },
            bubbleArea(capture, playedSeconds.peek()),
          ),
        }
      : {};
}

export const resizeBubble =
  (direction: 1 | -1): Change =>
  ({ bubble }) => ({ bubble: bubble && resizedBubble(bubble, direction) });

export const removeBubble: Change = () => ({ bubble: null });

const KEYS: Partial<Record<string, () => Change>> = {
  ArrowLeft: () => moveBy({ x: -KEY_STEP, y: 0 }),
  ArrowRight: () => moveBy({ x: KEY_STEP, y: 0 }),
  ArrowUp: () => moveBy({ x: 0, y: -KEY_STEP }),
  ArrowDown: () => moveBy({ x: 0, y: KEY_STEP }),
  Delete: () => removeBubble,
  Backspace: () => removeBubble,
};

function onKeyDown(event: KeyboardEvent): void {
  const change = KEYS[event.key]?.();
  if (!change) return;
  event.preventDefault();
  event.stopPropagation();
  commit(change);
}

function startDrag(press: PointerEvent & { currentTarget: HTMLElement }): void {
  if (press.button !== 0) return;
  const handle: HTMLElement = press.currentTarget;
  const drag = new AbortController();
  const { signal } = drag;
  const endWith = (finish: () => void) => (): void => {
    drag.abort();
    finish();
  };
  handle.setPointerCapture(press.pointerId);
  handle.addEventListener(
    'pointermove',
    ({ clientX, clientY }) => {
      preview.value = moveBy({ x: clientX - press.clientX, y: clientY - press.clientY });
    },
    { signal },
  );
  handle.addEventListener('pointerup', endWith(commitPreview), { signal });
  handle.addEventListener('pointercancel', endWith(dropPreview), { signal });
  handle.addEventListener('keydown', ({ key }) => key === 'Escape' && endWith(dropPreview)(), { signal });
}

/** A clear button over the camera's bubble, by which it is moved. Other tools draw through it. */
export function BubbleHandle(): VNode | null {
  const capture = shownPicture.value?.capture;
  if (!capture?.bubble || activeToolName.value !== 'select') return null;
  const box = bubbleBounds(capture.bubble, bubbleArea(capture, playedSeconds.value));
  const { left, top } = toView(box);
  return (
    <button
      type="button"
      class="bubble-handle"
      aria-label="Camera Bubble"
      title="Drag or use the arrow keys to move it. Delete removes it."
      style={{ left: `${left}px`, top: `${top}px`, width: `${box.width * viewScale.value}px` }}
      onPointerDown={startDrag}
      onKeyDown={onKeyDown}
    />
  );
}
