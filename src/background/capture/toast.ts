import toastScript from '../../content/toast/main.ts?script&iife';
import { ifAnswered } from '../../core/sleep.ts';
import { type PageToast, toastIn } from '../../services/messages/toast-calls.ts';
import { inject } from '../inject.ts';

const STEP_ASIDE_MS = 500;
const SHOW_MS = 4000;

/** Toasts and captures take turns in a tab, so that no toast appears in the middle of a capture. */
const inTurn = <T>(tabId: number, step: () => Promise<T>): Promise<T> =>
  navigator.locks.request(`toast-${tabId}`, step);

/** Most tabs have no toast, and so nothing that answers. */
const ignore = (): void => undefined;

/** Says whether the user will see it: the tab may have gone, or moved to a site that we may not touch. */
export function showToast(tabId: number, toast: PageToast): Promise<boolean> {
  const show = (): Promise<boolean> => toastIn(tabId)('show', toast);
  return inTurn(tabId, async () => {
    const showing = show().catch(() => inject(tabId, toastScript).then(show));
    return (await ifAnswered(SHOW_MS, showing)) ?? false;
  });
}

export function dismissToast(tabId: number): void {
  inTurn(tabId, async () => void toastIn(tabId)('dismiss').catch(ignore));
}

/** Keeps toasts off the screen during `capture`, which must wait for `isClear` before it shoots. */
export function withoutToast(
  tabId: number,
  capture: (isClear: Promise<void>) => Promise<void>,
): Promise<void> {
  return inTurn(tabId, async () => {
    try {
      await capture(ifAnswered(STEP_ASIDE_MS, toastIn(tabId)('stepAside')));
    } finally {
      toastIn(tabId)('comeBack').catch(ignore);
    }
  });
}
