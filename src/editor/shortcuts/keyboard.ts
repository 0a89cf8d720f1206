import { isLoupe } from '../../core/shapes/magnify.ts';
import { ARROW_DIRECTIONS, chordOf, targetsControl } from '../../ui/actions/keyboard.ts';
import { selectedShapes } from '../document/selection.ts';
import { whenPictureIsOpen } from '../open/early-input.ts';
import { takeHeldKeys } from '../open/early-picture.ts';
import { activeToolName } from '../tools/active-tool.ts';
import { nudgeCrop } from '../tools/crop.ts';
import { cancelGesture, isGestureActive } from '../tools/gesture.ts';
import { aimSelected, nudgeSelected, resizeSelected } from '../tools/selection-actions.ts';
import { TOOLS } from '../tools/tools.ts';
import { SHORTCUTS } from './table.ts';

function arrowAction({
  key,
  altKey,
  shiftKey,
  ctrlKey,
  metaKey,
  target,
}: KeyboardEvent): (() => void) | undefined {
  const direction = ARROW_DIRECTIONS[key];
  if (!direction || target instanceof HTMLInputElement) return undefined;
  const [step, resizes] = [shiftKey ? 10 : 1, ctrlKey || metaKey];
  const [dx, dy] = [direction[0] * step, direction[1] * step];
  if (activeToolName.value === 'crop') return () => nudgeCrop(dx, dy, resizes);
  const nudge = TOOLS.get(activeToolName.value)?.nudge;
  if (nudge) return () => nudge(dx, dy);
  if (altKey && selectedShapes.value.some(isLoupe)) return () => aimSelected(dx, dy);
  // With nothing selected, the arrows scroll.
  return selectedShapes.value.length > 0
    ? () => (resizes ? resizeSelected : nudgeSelected)(dx, dy)
    : undefined;
}

function actionFor(event: KeyboardEvent): (() => void) | undefined {
  const chord = chordOf(event);
  if (isGestureActive()) return chord === 'Escape' ? cancelGesture : undefined;
  if (chord === 'Ctrl+C' && getSelection()?.toString()) return undefined;
  // Enter presses the focused button, except a tool that is already chosen.
  const control = event.target instanceof Element && event.target.closest('button, a, summary');
  if (chord === 'Enter' && control && !control.matches('[role=toolbar] [aria-pressed=true]'))
    return undefined;
  return (
    Object.values(SHORTCUTS)
      .flat()
      .find(({ chords }) => chords.includes(chord))?.run ?? arrowAction(event)
  );
}

export function watchKeyboard(): void {
  for (const event of takeHeldKeys()) whenPictureIsOpen(() => actionFor(event)?.());
  addEventListener('keydown', (event) => {
    const action = event.defaultPrevented || targetsControl(event) ? undefined : actionFor(event);
    if (!action) return;
    event.preventDefault();
    whenPictureIsOpen(action);
  });
}
