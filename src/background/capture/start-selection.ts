import pageTextScript from '../../content/page-text/main.ts?script&iife';
import selectorScript from '../../content/selector/main.ts?script&iife';
import { resultOrUndefined, sleep } from '../../core/async/sleep.ts';
import type { FrameMode, Intent } from '../../core/capture/modes.ts';
import { pngFromDataUrl } from '../../core/data-url.ts';
import { type FrameOffer, selectorIn } from '../../services/messages/selector-calls.ts';
import { loadLocalSettings } from '../../services/settings/storage.ts';
import { frameLock } from '../../services/store/frames.ts';
import { showOnBadge } from '../browser/badge.ts';
import { inject } from '../browser/inject.ts';
import { type PageTab, pageTab } from '../browser/page-tab.ts';
import { closeFrame, storeFrame } from './frames.ts';
import { runLongJob } from './long-job.ts';
import { captureRestrictedPage } from './restricted-page.ts';
import { shoot } from './screenshot.ts';

const ANSWER_MS = 500;
const LATE_INJECTION_MS = 100;

/** Whether the tab's overlay is open. */
export const isSelecting = async (tabId: number): Promise<boolean> =>
  (await resultOrUndefined(ANSWER_MS, selectorIn(tabId)('isSelecting'))) ?? false;

/**
 * Shoots the tab and injects the selector at the same time. A busy page runs the selector late, and may have changed
 * unwatched since the shot, so then it is shot again.
 */
async function shootAndInject(
  tabId: number,
  opensOverlay: boolean,
): Promise<{ frame: string; isInjected: boolean }> {
  const started = Promise.withResolvers<number>();
  const shooting = shoot(tabId, {}, () => started.resolve(performance.now())).then((frame) => ({
    frame,
    at: performance.now(),
  }));
  async function injectSelector(): Promise<number> {
    await started.promise;
    await inject(tabId, pageTextScript, selectorScript);
    // If this call is lost, the overlay opens all the same.
    if (opensOverlay) selectorIn(tabId)('prepare').catch(() => undefined);
    return performance.now();
  }
  // Some pages allow a shot but no script.
  const [shot, injectedAt] = await Promise.all([shooting, injectSelector().catch(() => undefined)]);
  if (!injectedAt) return { frame: shot.frame, isInjected: false };
  const isLate = injectedAt > Math.max(shot.at, (await started.promise) + LATE_INJECTION_MS);
  return { frame: isLate ? await shoot(tabId) : shot.frame, isInjected: true };
}

/** Has the selector show a frame, and stores the frame meanwhile. Returns false, and deletes it, if it is not shown. */
async function offerFrame(
  { id: tabId, ...origin }: PageTab,
  offer: Omit<FrameOffer, 'captureId'>,
): Promise<boolean> {
  const captureId = crypto.randomUUID();
  const answer = selectorIn(tabId)('select', { captureId, ...offer }).then(
    () => true,
    () => false,
  );
  await navigator.locks.request(frameLock(captureId), async () => {
    const frozenAt = Date.now();
    // Storing would compete with the overlay for the processor. The lock keeps a selection waiting meanwhile.
    await resultOrUndefined(ANSWER_MS, answer);
    await storeFrame(
      captureId,
      { tabId, origin, frozenAt, intent: offer.intent },
      pngFromDataUrl(offer.frame),
    );
  });
  if (!(await answer)) await closeFrame(captureId);
  return answer;
}

export async function startSelection(tab: PageTab, mode: FrameMode, intent?: Intent): Promise<void> {
  try {
    const [{ frame, isInjected }, { lastRegion }] = await Promise.all([
      shootAndInject(tab.id, mode === 'region' || mode === 'element'),
      loadLocalSettings(),
    ]);
    if (!isInjected) await captureRestrictedPage(tab, frame, { isWhole: mode === 'visible', intent });
    else if (!(await offerFrame(tab, { frame, mode, lastRegion, intent })))
      await captureRestrictedPage(tab, frame, { intent });
  } catch (error) {
    // With no stored frame, the selector would hold the page for nothing.
    await resultOrUndefined(ANSWER_MS, selectorIn(tab.id)('close'));
    throw error;
  }
}

/** Gives the user time to open a menu or hover, then freezes the page. */
export async function selectAfter(seconds: number, { id }: PageTab): Promise<void> {
  await runLongJob(id, 'capture', async () => {
    for (let left = seconds; left > 0; left--)
      await Promise.all([showOnBadge(id, String(left)), sleep(1000)]);
  }).finally(() => showOnBadge(id));
  const tab = await chrome.tabs.get(id).catch(() => undefined);
  if (tab) await startSelection(pageTab(tab), 'region');
}
