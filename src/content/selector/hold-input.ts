import { interceptInput } from './intercept-input.ts';

/** If the shot fails, no frame comes to end the wait. */
const MAX_HOLD_MS = 5000;

/**
 * The cursor belongs to the page's element under the pointer. A paused animation changes it, and leaves that element's
 * markup alone, where a change would count as the page moving.
 */
function showCrosshair(signal: AbortSignal): void {
  const effect = new KeyframeEffect(null, { cursor: ['crosshair', 'crosshair'] }, MAX_HOLD_MS);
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

/**
 * Shows the crosshair and holds input while Chrome takes the shot. It paints nothing, since that could be in the shot.
 * The function returned ends this, and gives the input that came meanwhile.
 */
export function holdInput(retired: AbortSignal): () => Event[] {
  const released = new AbortController();
  const signal = AbortSignal.any([released.signal, retired, AbortSignal.timeout(MAX_HOLD_MS)]);
  const held: Event[] = [];
  showCrosshair(signal);
  interceptInput(window, (event) => held.push(event), signal);
  return () => {
    released.abort();
    return held;
  };
}
