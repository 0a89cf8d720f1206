import { messageOf } from '../core/error-message.ts';
import { sleep, within } from '../core/sleep.ts';

const PATIENCE_MS = 4000;
const PAUSES_MS = [10, 20, 40, 80, 160, 320];

/** The page's process may get the script before it hears of the click that allows it, and then refuses. */
async function injectOnceAllowed(
  tabId: number,
  script: string,
  [pause, ...later] = PAUSES_MS,
): Promise<void> {
  try {
    await chrome.scripting.executeScript({ target: { tabId }, files: [script], injectImmediately: true });
  } catch (error) {
    if (!pause || !messageOf(error).startsWith('Cannot access contents of the page')) throw error;
    await sleep(pause);
    await injectOnceAllowed(tabId, script, later);
  }
}

/** Rejects where Chrome allows no script, and where the page is hung or waits on an alert. */
export const inject = (tabId: number, script: string): Promise<void> =>
  within(PATIENCE_MS, injectOnceAllowed(tabId, script), 'The page is not responding.');
