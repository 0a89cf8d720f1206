import { distance, type Point } from '../../core/geometry/geometry.ts';
import { chordOf } from '../../ui/actions/keyboard.ts';
import type { Action, Bar } from './bar.ts';
import type { Modal } from './modal.ts';
import type { Picker } from './picker.ts';

const CLICK_SLOP = 5;

interface Receivers {
  readonly overlay: HTMLElement;
  readonly bar: Bar;
  picker(): Picker;
  act(action: Action): void;
}

/** Sends each press and key either to the bar or to the active picker. */
export function routeInput(modal: Modal, { overlay, bar, picker, act }: Receivers): void {
  /** A press on the bar, until it turns out to be a click or the start of a drag. */
  let undecided: { action: Action; at: Point } | undefined;
  let isPressed = false;
  const heldKeys = new Map<string, string>();

  function press(at: Point): void {
    [isPressed, bar.node.hidden] = [true, true];
    picker().press(at);
  }

  modal.on('pointerdown', (event) => {
    if (event.button !== 0) return;
    const [action, at] = [bar.actionAt(event), modal.toFrame(event)];
    // A press from before the overlay was open may have ended.
    if (event.currentTarget) overlay.setPointerCapture(event.pointerId);
    if (action) undecided = { action, at };
    else press(at);
  });
  modal.on('pointermove', (event) => {
    const at = modal.toFrame(event);
    if (undecided && distance(undecided.at, at) > CLICK_SLOP * modal.scale) {
      press(undecided.at);
      undecided = undefined;
    }
    picker().move(at);
  });
  modal.on('pointerup', (event) => {
    if (undecided) act(undecided.action);
    else if (isPressed) picker().release(modal.toFrame(event));
    [undecided, isPressed] = [undefined, false];
  });
  modal.on('wheel', ({ deltaY }) => picker().wheel?.(deltaY));

  modal.on('keydown', (event) => {
    if (!event.repeat) heldKeys.set(event.code, event.key === 'Escape' ? 'Escape' : chordOf(event));
    picker().keyDown(event);
  });
  // Keys act on release, so that no part of the press reaches the page. The release of the shortcut that opened the overlay is ignored.
  modal.on('keyup', (event) => {
    const chord = heldKeys.get(event.code);
    if (!heldKeys.delete(event.code) || chord === undefined) return;
    const action = bar.actionForKey(chord);
    if (action) act(action);
    else picker().keyUp(event);
  });
}
