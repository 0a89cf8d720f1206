import { within } from '../core/sleep.ts';

const PATIENCE_MS = 4000;

/** Rejects where Chrome allows no script, and where the page is hung or waits on an alert. */
export async function inject(tabId: number, script: string): Promise<void> {
  const injecting = chrome.scripting.executeScript({
    target: { tabId },
    files: [script],
    injectImmediately: true,
  });
  await within(PATIENCE_MS, injecting, 'The page is not responding.');
}
