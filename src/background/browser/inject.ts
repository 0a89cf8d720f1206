import { sleep, withTimeout } from '../../core/async/sleep.ts';
import { messageOf } from '../../core/error-message.ts';

const TIMEOUT_MS = 4000;
const RETRY_DELAYS_MS = [10, 20, 40, 80, 160, 320];

/** Retries, because the script can reach the page's process before the `activeTab` grant does. */
async function injectOnceAllowed(
  tabId: number,
  files: string[],
  [pause, ...later] = RETRY_DELAYS_MS,
): Promise<void> {
  try {
    await chrome.scripting.executeScript({ target: { tabId }, files, injectImmediately: true });
  } catch (error) {
    if (!pause || !messageOf(error).startsWith('Cannot access contents of the page')) throw error;
    await sleep(pause);
    await injectOnceAllowed(tabId, files, later);
  }
}

/** Runs the scripts in order. Rejects where Chrome allows no script, and where the page is hung or waits on an alert. */
export const inject = (tabId: number, ...scripts: string[]): Promise<void> =>
  withTimeout(TIMEOUT_MS, injectOnceAllowed(tabId, scripts), 'The page is not responding.');
