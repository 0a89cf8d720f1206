import { resultOrUndefined } from '../../core/async/sleep.ts';
import { type HideRequest, SURFACES_PORT } from '../../services/messages/surfaces.ts';

/** A page that is hung or waits on an alert cannot answer. It is shot as it is. */
const MAX_WAIT_MS = 2000;

/** Runs `work` once none of our UI is on the tab's screen, and brings the UI back afterwards. */
export async function withSurfacesHidden<T>(
  tabId: number,
  request: HideRequest,
  work: () => Promise<T>,
): Promise<T> {
  const port = chrome.tabs.connect(tabId, { name: SURFACES_PORT, frameId: 0 });
  const hidden = new Promise((resolve) => {
    port.onMessage.addListener(resolve);
    // The port closes at once in a tab that has none of our scripts. Reading the error marks it as handled.
    port.onDisconnect.addListener(() => resolve(chrome.runtime.lastError));
  });
  try {
    port.postMessage(request);
    await resultOrUndefined(MAX_WAIT_MS, hidden);
    return await work();
  } finally {
    port.disconnect();
  }
}
