const CONTROLS = 'a[href], button, input, select, textarea, summary, [tabindex="0"]';
/** A text field shows its ring to the mouse too, and one that closes hands the focus on by itself. */
const REACHED_BY_KEYBOARD = ':focus-visible:not(textarea, [type=text], [type=search])';

function focusFirstOf(controls: readonly (HTMLElement | null | undefined)[]): void {
  for (const control of controls) {
    if (document.activeElement !== document.body) return;
    // One that has gone, is disabled or is out of sight refuses the focus.
    control?.focus();
  }
}

/**
 * When the keyboard's control leaves the page, gives the focus to `home`, or else to the nearest control. That is never
 * one that came in its place, which may mean the opposite.
 */
export function keepFocusOnPage(home?: () => HTMLElement | null): void {
  let watcher: MutationObserver | undefined;
  addEventListener('focusin', ({ target }) => {
    watcher?.disconnect();
    if (!(target instanceof HTMLElement) || !target.matches(REACHED_BY_KEYBOARD)) return;
    const controls = [...document.querySelectorAll<HTMLElement>(CONTROLS)];
    const place = controls.indexOf(target);
    watcher = new MutationObserver((_, observer) => {
      if (target.isConnected) return;
      observer.disconnect();
      // Whatever took the control away may be about to place the focus better.
      setTimeout(() =>
        focusFirstOf([home?.(), ...controls.slice(place + 1), ...controls.slice(0, place).reverse()]),
      );
    });
    watcher.observe(document.body, { childList: true, subtree: true });
  });
  addEventListener('pointerdown', () => watcher?.disconnect(), { capture: true });
}
