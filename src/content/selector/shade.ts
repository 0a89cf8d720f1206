import type { OverlayLook } from '../../services/messages/selector-calls.ts';
import { createSurface, element } from '../surface.ts';
import { createBar } from './bar.ts';
import { interceptInput } from './intercept-input.ts';
import overlayCss from './overlay.css?inline';

export const SHADE = '#0b0d1473';

// It lets the pointer through, so that a hover menu stays until the frozen frame covers it.
const CSS = `${overlayCss} .overlay { position: fixed; width: 100vw; height: 100vh; margin: 0; padding: 0; border: 0;
  background: ${SHADE}; pointer-events: none; will-change: opacity }`;
const LONGEST_MS = 5000;

/**
 * Shades the page and shows the bar the moment that the page has been shot, while the frame is still on its way.
 * Returns a function that lifts the shade, and gives the input that came meanwhile.
 */
export function showShade({ mode, canRepeat, intent }: OverlayLook, retired: AbortSignal): () => Event[] {
  const lifter = new AbortController();
  const signal = AbortSignal.any([lifter.signal, retired, AbortSignal.timeout(LONGEST_MS)]);
  const shade = element('div', { class: 'overlay', popover: 'manual', inert: '' });
  const [bar, early] = [createBar(canRepeat, intent), [] as Event[]];
  bar.showMode(mode);
  // On a pinched page the overlay lies elsewhere than the shade, so the bar would jump.
  if (visualViewport?.scale === 1) shade.append(bar.node);
  createSurface(CSS, signal).append(shade);
  shade.showPopover();
  interceptInput(window, (event) => early.push(event), signal);
  return () => {
    lifter.abort();
    return early;
  };
}
