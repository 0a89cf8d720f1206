import { batch, effect, untracked } from '@preact/signals';
import { distance } from '../../core/geometry/geometry.ts';
import { commitPreview, dropPreview } from '../document/preview.ts';
import { activeToolName } from './active-tool.ts';
import { frameHandles } from './frame-handles.ts';
import { frameTarget } from './frame-target.ts';
import { clearSnapGuides } from './snapping.ts';
import type { Gesture, PointerInput } from './tool.ts';
import { TOOLS } from './tools.ts';

type GestureState =
  | { readonly name: 'idle' }
  | { readonly name: 'pointing'; readonly gesture: Gesture; readonly pressed: PointerInput }
  | { readonly name: 'dragging'; readonly gesture: Gesture };

let state: GestureState = { name: 'idle' };

/** Input that may be meant for a handle waits here until the handles have loaded. */
let heldInput: (() => void)[] | undefined;

effect(() => {
  if (frameHandles.value === 'loading') return;
  const held = heldInput ?? [];
  heldInput = undefined;
  untracked(() => {
    for (const replay of held) replay();
  });
});

function runOrHold(step: () => void): void {
  if (heldInput) heldInput.push(step);
  else step();
}

export const isGestureActive = (): boolean => state.name !== 'idle' || heldInput !== undefined;

export function startGesture(input: PointerInput): void {
  if (frameHandles.value === 'loading' && frameTarget.value) heldInput ??= [];
  const tool = TOOLS.get(activeToolName.value);
  runOrHold(() => {
    if (tool) state = { name: 'pointing', gesture: tool.press(input), pressed: input };
  });
}

export const updateGesture = (input: PointerInput): void =>
  runOrHold(() => {
    if (state.name === 'pointing' && distance(input.point, state.pressed.point) > input.tolerance / 2) {
      state = { name: 'dragging', gesture: state.gesture };
    }
    if (state.name === 'dragging') state.gesture.drag?.(input);
  });

export const finishGesture = (): void =>
  runOrHold(() => {
    if (state.name === 'idle') return;
    const { name, gesture } = state;
    state = { name: 'idle' };
    batch(() => {
      commitPreview();
      gesture.finish?.(name === 'dragging');
      gesture.end?.();
      clearSnapGuides();
    });
  });

export const cancelGesture = (): void =>
  runOrHold(() => {
    if (state.name === 'idle') return;
    dropPreview();
    state.gesture.end?.();
    clearSnapGuides();
    state = { name: 'idle' };
  });
