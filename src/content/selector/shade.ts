import { createSurface, element } from '../surface.ts';
import { interceptInput } from './intercept-input.ts';

export const SHADE = '#0b0d1473';

// It lets the pointer through, so that a hover menu stays until the frozen frame covers it.
const CSS = `div { inset: 0; width: auto; height: auto; margin: 0; padding: 0; border: 0; background: ${SHADE};
  pointer-events: none; will-change: opacity }`;
const LONGEST_MS = 5000;

/**
 * Shades the page the moment that it has been shot, while the frame is still on its way. Returns a function
 * that lifts the shade, and gives the input that came meanwhile.
 */
export function showShade(retired: AbortSignal): () => Event[] {
  const lifter = new AbortController();
  const signal = AbortSignal.any([lifter.signal, retired, AbortSignal.timeout(LONGEST_MS)]);
  const [shade, early] = [element('div', { popover: 'manual' }), [] as Event[]];
  createSurface(CSS, signal).append(shade);
  shade.showPopover();
  interceptInput(window, (event) => early.push(event), signal);
  return () => {
    lifter.abort();
    return early;
  };
}
