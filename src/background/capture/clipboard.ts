import { resultOrUndefined, sleep } from '../../core/async/sleep.ts';
import { callClipboard } from '../../services/messages/clipboard-calls.ts';
import { toastIn } from '../../services/messages/toast-calls.ts';

const ANSWER_MS = 1000;
const POLL_MS = 25;
const MOST_POLLS = 200;
/** The copy command returns before the browser has the text, and closing its tab at once could lose that. */
const HANDOVER_MS = 200;

/** Without `clipboardWrite`, which brings a warning, Chrome lets our tabs copy, but not the offscreen document. */
async function copyInOwnTab(text: string): Promise<boolean> {
  const { id } = await chrome.tabs.create({ url: 'src/offscreen/clipboard.html', active: false });
  try {
    for (let polls = 0; polls < MOST_POLLS; polls++) {
      const isCopied = await callClipboard('copy', { text }).catch(() => undefined);
      if (isCopied) await sleep(HANDOVER_MS);
      if (isCopied !== undefined) return isCopied;
      await sleep(POLL_MS);
    }
    return false;
  } finally {
    if (id !== undefined) await chrome.tabs.remove(id).catch(() => undefined);
  }
}

/** Tries the page's toast first, because that opens no extra tab. Returns whether the text was copied. */
export async function copyText(text: string, tabId: number): Promise<boolean> {
  if (await resultOrUndefined(ANSWER_MS, toastIn(tabId)('copy', { text }))) return true;
  return navigator.locks.request('clipboard', () => copyInOwnTab(text)).catch(() => false);
}
