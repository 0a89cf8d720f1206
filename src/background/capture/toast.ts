import toastScript from '../../content/toast/main.ts?script&iife';
import { resultOrUndefined } from '../../core/async/sleep.ts';
import { type PageToast, toastIn } from '../../services/messages/toast-calls.ts';
import { injectBetweenShots } from './screenshot.ts';

const SHOW_MS = 4000;

/** The lock keeps a tab's toasts in order, although the first of them has to wait for its script. */
const inTurn = <T>(tabId: number, work: () => Promise<T>): Promise<T> =>
  navigator.locks.request(`toast-${tabId}`, work);

/** Returns whether the user will see the toast: the tab may have gone, or moved to a site that we may not touch. */
export function showToast(tabId: number, toast: PageToast): Promise<boolean> {
  const show = (): Promise<boolean> => toastIn(tabId)('show', toast);
  return inTurn(tabId, async () => {
    const showing = show().catch(() => injectBetweenShots(tabId, toastScript).then(show));
    return (await resultOrUndefined(SHOW_MS, showing)) ?? false;
  });
}

export function dismissToast(tabId: number): void {
  inTurn(tabId, () => resultOrUndefined(SHOW_MS, toastIn(tabId)('dismiss')));
}
