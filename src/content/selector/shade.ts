import type { OverlayLook } from '../../services/messages/selector-calls.ts';
import { createSurface, element } from '../surface.ts';
import { createBar } from './bar.ts';
import { interceptInput } from './intercept-input.ts';
import overlayCss from './overlay.css?inline';
import { createShadeMarker } from './shade-marker.ts';

// It lets the pointer through, so that a hover menu stays until the frozen frame covers it.
const CSS = `${overlayCss} .overlay { position: fixed; width: 100vw; height: 100vh; margin: 0; padding: 0; border: 0;
  pointer-events: none }`;
const LONGEST_MS = 5000;

export interface Shade {
  /** Whether Chrome took the shot so late that this shade is in it. */
  isIn(frame: ImageBitmap, scale: number): boolean;
  /** Takes the shade off the screen, but goes on holding input. */
  hide(): void;
  /** Takes the shade away, and gives the input that came meanwhile. */
  lift(): Event[];
}

export const isPinched = (): boolean => visualViewport?.scale !== 1;

/**
 * The cursor belongs to the page's element under the shade. A paused animation changes it, and leaves that element's
 * markup alone, where a change would count as the page moving.
 */
function showCrosshair(signal: AbortSignal): void {
  const effect = new KeyframeEffect(null, { cursor: ['crosshair', 'crosshair'] }, LONGEST_MS);
  const animation = new Animation(effect);
  function follow(hovered: unknown): void {
    if (hovered instanceof Element) effect.target = hovered;
  }
  // In quirks mode, `:hover` by itself matches only links.
  follow([...document.querySelectorAll(':hover:is(*)')].at(-1));
  addEventListener('pointerover', (event) => follow(event.composedPath()[0]), { capture: true, signal });
  animation.pause();
  signal.addEventListener('abort', () => animation.cancel());
}

/** Shades the page, shows the bar and the crosshair, and holds input, while the frame is still on its way. */
export function showShade({ mode, canRepeat, intent }: OverlayLook, retired: AbortSignal): Shade {
  const lifter = new AbortController();
  const signal = AbortSignal.any([lifter.signal, retired, AbortSignal.timeout(LONGEST_MS)]);
  const marker = createShadeMarker();
  const shade = element('div', { class: 'overlay shade', popover: 'manual', inert: '' }, marker.node);
  const [bar, early] = [createBar(canRepeat, intent), [] as Event[]];
  bar.showMode(mode);
  // On a pinched page the overlay lies elsewhere than the shade, so the bar would jump.
  if (!isPinched()) shade.append(bar.node);
  createSurface(CSS, signal).append(shade);
  shade.showPopover();
  showCrosshair(signal);
  interceptInput(window, (event) => early.push(event), signal);
  return {
    isIn: marker.isIn,
    hide: () => shade.remove(),
    lift() {
      lifter.abort();
      return early;
    },
  };
}
