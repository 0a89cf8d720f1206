import toastScript from '../../content/toast/main.ts?script&iife';
import { resultOrUndefined } from '../../core/async/sleep.ts';
import { type PageToast, toastIn } from '../../services/messages/toast-calls.ts';
import { inject } from '../browser/inject.ts';

const STEP_ASIDE_MS = 500;
const SHOW_MS = 4000;

/** Toasts and captures in a tab both hold this lock, so that no toast appears in the middle of a capture. */
const toastLock = (tabId: number): string => `toast-${tabId}`;

/** Most tabs have no toast script, so a call that gets no answer is no error. */
const ignore = (): void => undefined;

/** Returns whether the user will see the toast: the tab may have gone, or moved to a site that we may not touch. */
export function showToast(tabId: number, toast: PageToast): Promise<boolean> {
  const show = (): Promise<boolean> => toastIn(tabId)('show', toast);
  return navigator.locks.request(toastLock(tabId), async () => {
    const showing = show().catch(() => inject(tabId, toastScript).then(show));
    return (await resultOrUndefined(SHOW_MS, showing)) ?? false;
  });
}

export function dismissToast(tabId: number): void {
  navigator.locks.request(toastLock(tabId), async () => void toastIn(tabId)('dismiss').catch(ignore));
}

/** Keeps toasts off the screen during `capture`, which must wait for `isClear` before it shoots. */
export function withoutToast(
  tabId: number,
  capture: (isClear: Promise<void>) => Promise<void>,
): Promise<void> {
  return navigator.locks.request(toastLock(tabId), async () => {
    try {
      await capture(resultOrUndefined(STEP_ASIDE_MS, toastIn(tabId)('stepAside')));
    } finally {
      toastIn(tabId)('comeBack').catch(ignore);
    }
  });
}
