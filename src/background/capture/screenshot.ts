import { sleep } from '../../core/async/sleep.ts';
import { messageOf } from '../../core/error-message.ts';
import type { HideRequest } from '../../services/messages/surfaces.ts';
import { inject } from '../browser/inject.ts';
import { withSurfacesHidden } from './surfaces.ts';

/** Chrome allows two shots a second. */
const SHOT_INTERVAL_MS = 502;
const SHOT_LOCK = 'shoot';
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

/** Chrome shoots whichever tab is in front, so a shot counts only if this tab was in front the whole time. */
async function shootWhileInFront(tabId: number, onShooting?: () => void): Promise<string> {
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
    onShooting?.();
    const shot = await shooting;
    shotTimes.shift();
    shotTimes.push(startedAt);
    return shot;
  } finally {
    const after = await chrome.tabs.get(tabId).catch(() => undefined);
    chrome.tabs.onActivated.removeListener(noteSwitch);
    switched ||= !after?.active || after.windowId !== windowId;
    // biome-ignore lint/correctness/noUnsafeFinally: leaving the tab is the true cause of any other error
    if (switched) throw new TabLeftError();
  }
}

/**
 * The visible part of a tab without any of our UI, as a PNG data URL. Every mode waits in this one queue. `onShooting`
 * is called once the page has hidden our UI, from when work in the page no longer holds the shot up.
 */
export function shoot(tabId: number, request: HideRequest = {}, onShooting?: () => void): Promise<string> {
  return navigator.locks.request(SHOT_LOCK, async () => {
    for (let attempt = 1; ; attempt++) {
      const wait = attempt > 1 ? RETRY_MS : (shotTimes[0] ?? 0) + 2 * SHOT_INTERVAL_MS - performance.now();
      if (wait > 0) await sleep(wait);
      try {
        return await withSurfacesHidden(tabId, request, () => shootWhileInFront(tabId, onShooting));
      } catch (error) {
        const isTransient = /MAX_CAPTURE_VISIBLE_TAB|readback failed|Unknown error/i.test(messageOf(error));
        if (!isTransient || attempt === ATTEMPTS)
          throw error instanceof TabLeftError ? error : explainFailure(error);
      }
    }
  });
}

/** Spaces a series of shots evenly, which keeps the longest unseen stretch short. */
export const msUntilNextShot = (): number =>
  Math.max(0, (shotTimes[1] ?? 0) + SHOT_INTERVAL_MS - performance.now());

/** Injects a script that shows UI. A shot that is under way found no such script to ask, so this waits for it. */
export const injectBetweenShots = (tabId: number, script: string): Promise<void> =>
  navigator.locks.request(SHOT_LOCK, () => inject(tabId, script));
