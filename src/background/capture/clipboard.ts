import { resultOrUndefined } from '../../core/async/sleep.ts';
import { openHelperTab } from '../../services/browser/helper-tab.ts';
import { callClipboard } from '../../services/messages/clipboard-calls.ts';
import { toastIn } from '../../services/messages/toast-calls.ts';
import { closeTab } from '../browser/editor-tab.ts';

const ANSWER_MS = 1000;

/** Without `clipboardWrite`, which brings a warning, Chrome lets our tabs copy, but not the offscreen document. */
async function copyInOwnTab(text: string): Promise<boolean> {
  const id = await openHelperTab('src/offscreen/clipboard.html');
  return callClipboard('copy', { text }).finally(() => closeTab(id));
}

/** Tries the page's toast first, because that opens no extra tab. Returns whether the text was copied. */
export async function copyText(text: string, tabId: number): Promise<boolean> {
  if (await resultOrUndefined(ANSWER_MS, toastIn(tabId)('copy', { text }))) return true;
  return navigator.locks.request('clipboard', () => copyInOwnTab(text)).catch(() => false);
}
