// Some things only one of our tabs may do. Such a tab opens behind the others, and says when it is listening.

import { withTimeout } from '../../core/async/sleep.ts';

const MAX_LOAD_MS = 10_000;

const readyChannel = (url: string): BroadcastChannel => new BroadcastChannel(`helper-tab ${url}`);

/** Resolves to the tab's id once the page has called `announceReady`. */
export async function openHelperTab(path: string): Promise<number | undefined> {
  const url = chrome.runtime.getURL(path);
  const channel = readyChannel(url);
  const ready = new Promise((resolve) => channel.addEventListener('message', resolve));
  const { id } = await chrome.tabs.create({ url, active: false });
  await withTimeout(MAX_LOAD_MS, ready, 'A tab of the extension did not load. Try again.').finally(() =>
    channel.close(),
  );
  return id;
}

export function announceReady(): void {
  readyChannel(location.href).postMessage('ready');
}
