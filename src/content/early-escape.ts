/** The scroller is in the page long before this, or is not coming. */
const MAX_HAND_OVER_MS = 5000;
const KEY = Symbol.for('early-escape');

/** The selector and the scroller are separate scripts, but they share one global object. */
const shared = globalThis as { [KEY]?: { wasPressed: boolean; ended: AbortSignal } };

/** Listens for Escape from when the overlay closes until the scroller can listen for itself. */
export function watchEarlyEscape(): void {
  const watch = { wasPressed: false, ended: AbortSignal.timeout(MAX_HAND_OVER_MS) };
  shared[KEY] = watch;
  // The key may have gone down while the overlay was still open.
  for (const type of ['keydown', 'keyup'] as const) {
    const note = ({ isTrusted, key }: KeyboardEvent): void => {
      watch.wasPressed ||= isTrusted && key === 'Escape';
    };
    addEventListener(type, note, { capture: true, signal: watch.ended });
  }
}

/** Whether Escape was pressed during the hand-over. It answers so only once. */
export function takeEarlyEscape(): boolean {
  const watch = shared[KEY];
  shared[KEY] = undefined;
  return watch?.wasPressed === true && !watch.ended.aborted;
}
