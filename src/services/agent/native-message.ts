// Chrome gives `sendNativeMessage` only to pages and workers that start after the permission was granted. Those
// that were already running send through a new tab, which opens behind the others and soon closes itself.

import { HOST_NAME } from '../../core/agent/protocol.ts';
import { sleep } from '../../core/async/sleep.ts';
import { announceReady, openHelperTab } from '../browser/helper-tab.ts';
import { createCaller, serve } from '../messages/channel.ts';

const RELAY = 'host-relay';
const CALL_LOCK = `${RELAY}-call`;
const RELAY_PAGE = `src/settings/index.html#${RELAY}`;
const IDLE_MS = 5000;

interface RelayCalls {
  send(message: object): unknown;
}

const sendDirectly = (message: object): Promise<unknown> =>
  chrome.runtime.sendNativeMessage(HOST_NAME, message);

const hasRelay = async (): Promise<boolean> =>
  (await navigator.locks.query()).held?.some(({ name }) => name === RELAY) ?? false;

const sendThroughTab = (message: object): Promise<unknown> =>
  navigator.locks.request(CALL_LOCK, async () => {
    if (!(await hasRelay())) await openHelperTab(RELAY_PAGE);
    return createCaller<RelayCalls>(RELAY)('send', message);
  });

export const sendNativeMessage = (message: object): Promise<unknown> =>
  ('sendNativeMessage' in chrome.runtime ? sendDirectly : sendThroughTab)(message);

/** In the tab that was opened for it, sends for the others until they have been quiet for a while. */
export function relayIfOpenedForIt(): void {
  if (location.hash !== `#${RELAY}`) return;
  navigator.locks.request(RELAY, async () => {
    let lastCallAt = Date.now();
    serve<RelayCalls>(RELAY, {
      send(message) {
        lastCallAt = Date.now();
        return sendDirectly(message);
      },
    });
    announceReady();
    while (Date.now() - lastCallAt < IDLE_MS) await sleep(IDLE_MS);
    // The tab holds both locks until it is gone, so no call is cut off.
    await navigator.locks.request(CALL_LOCK, async () => {
      const tab = await chrome.tabs.getCurrent();
      if (tab?.id) await chrome.tabs.remove(tab.id);
    });
  });
}
