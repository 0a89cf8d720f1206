import { sleep } from '../../core/async/sleep.ts';
import { messageOf } from '../../core/error-message.ts';

/** Chrome allows two shots in this time. */
const RATE_LIMIT_MS = 1004;
const RETRY_MS = 100;
const ATTEMPTS = 15;

/** When the last two shots began, the earlier first. */
const shotTimes = [-Infinity, -Infinity];

class TabLeftError extends Error {
  constructor() {
    super('The tab was switched or left during the capture. Stay on the page and try again.');
  }
}

function explainFailure(error: unknown): Error {
  const cause = messageOf(error);
  if (/file:/.test(cause)) {
    return new Error(
      'To capture local files, turn on “Allow access to file URLs” in this extension’s details at chrome://extensions.',
    );
  }
  if (/permission|cannot access|cannot be scripted/i.test(cause)) {
    return new Error('Chrome does not let extensions capture this page. You can still capture its window.');
  }
  return new Error(`Chrome could not capture this page: ${cause}`);
}

interface ShotListeners {
  /** Chrome has been asked for the shot. */
  onAsked?(): void;
  onShot?(): void;
}

/** Chrome shoots whichever tab is in front, so a shot counts only if this tab was in front the whole time. */
async function shootWhileInFront(tabId: number, { onAsked, onShot }: ShotListeners): Promise<string> {
  let switched = false;
  const { active, windowId } = await chrome.tabs.get(tabId);
  const noteSwitch = (activated: chrome.tabs.OnActivatedInfo): void => {
    switched ||= activated.windowId === windowId && activated.tabId !== tabId;
  };
  if (!active) throw new TabLeftError();
  chrome.tabs.onActivated.addListener(noteSwitch);
  try {
    const startedAt = performance.now();
    const shooting = chrome.tabs.captureVisibleTab(windowId, { format: 'png' });
    onAsked?.();
    const shot = await shooting;
    shotTimes.shift();
    shotTimes.push(startedAt);
    if (!switched) onShot?.();
    return shot;
  } finally {
    const after = await chrome.tabs.get(tabId).catch(() => undefined);
    chrome.tabs.onActivated.removeListener(noteSwitch);
    switched ||= !after?.active || after.windowId !== windowId;
    // biome-ignore lint/correctness/noUnsafeFinally: leaving the tab is the true cause of any other error
    if (switched) throw new TabLeftError();
  }
}

/** The visible part of a tab, as a PNG data URL. Every mode waits in this one queue. */
export function shoot(tabId: number, listeners: ShotListeners = {}): Promise<string> {
  return navigator.locks.request('shoot', async () => {
    for (let attempt = 1; ; attempt++) {
      const wait = attempt > 1 ? RETRY_MS : (shotTimes[0] ?? 0) + RATE_LIMIT_MS - performance.now();
      if (wait > 0) await sleep(wait);
      try {
        return await shootWhileInFront(tabId, listeners);
      } catch (error) {
        const isTransient = /MAX_CAPTURE_VISIBLE_TAB|readback failed|Unknown error/i.test(messageOf(error));
        if (!isTransient || attempt === ATTEMPTS)
          throw error instanceof TabLeftError ? error : explainFailure(error);
      }
    }
  });
}
