import { batch } from '@preact/signals';
import { distance } from '../../core/geometry/geometry.ts';
import { commitPreview, dropPreview } from '../document/preview.ts';
import { activeToolName } from './active-tool.ts';
import type { Gesture, PointerInput } from './tool.ts';
import { TOOLS } from './tools.ts';

type GestureState =
  | { readonly name: 'idle' }
  | { readonly name: 'pointing'; readonly gesture: Gesture; readonly pressed: PointerInput }
  | { readonly name: 'dragging'; readonly gesture: Gesture };

let state: GestureState = { name: 'idle' };

export const isGestureActive = (): boolean => state.name !== 'idle';

export function startGesture(input: PointerInput): void {
  const gesture = TOOLS.get(activeToolName.value)?.press(input);
  if (gesture) state = { name: 'pointing', gesture, pressed: input };
}

export function updateGesture(input: PointerInput): void {
  if (state.name === 'pointing' && distance(input.point, state.pressed.point) > input.tolerance / 2) {
    state = { name: 'dragging', gesture: state.gesture };
  }
  if (state.name === 'dragging') state.gesture.drag?.(input);
}

export function finishGesture(): void {
  if (state.name === 'idle') return;
  const { name, gesture } = state;
  state = { name: 'idle' };
  batch(() => {
    commitPreview();
    gesture.finish?.(name === 'dragging');
    gesture.end?.();
  });
}

export function cancelGesture(): void {
  if (state.name === 'idle') return;
  dropPreview();
  state.gesture.end?.();
  state = { name: 'idle' };
}
