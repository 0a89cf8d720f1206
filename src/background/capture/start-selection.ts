import pageTextScript from '../../content/page-text/main.ts?script&iife';
import selectorScript from '../../content/selector/main.ts?script&iife';
import { resultOrUndefined, sleep } from '../../core/async/sleep.ts';
import type { FrameMode, Intent } from '../../core/capture/modes.ts';
import { pngFromDataUrl } from '../../core/data-url.ts';
import { type FrameOffer, type OverlayLook, selectorIn } from '../../services/messages/selector-calls.ts';
import { loadLocalSettings } from '../../services/settings/storage.ts';
import { addFrame } from '../../services/store/frames.ts';
import { throwNotStored } from '../../services/store/not-stored.ts';
import { showOnBadge } from '../browser/badge.ts';
import { inject } from '../browser/inject.ts';
import { type PageTab, pageTab } from '../browser/page-tab.ts';
import { closeFrame, frameLock } from './frames.ts';
import { captureRestrictedPage } from './restricted-page.ts';
import { shoot } from './screenshot.ts';

const ANSWER_MS = 500;
const LATE_INJECTION_MS = 100;

/** Whether the tab's overlay is open. If one has just closed, this waits until it has left the screen. */
export const isSelecting = async (tabId: number): Promise<boolean> =>
  (await resultOrUndefined(ANSWER_MS, selectorIn(tabId)('isSelecting'))) ?? false;

/**
 * Shoots the tab and injects the selector at the same time. Chrome copies the screen at once and then takes long to
 * encode it, so the page is shaded meanwhile. A busy page runs the selector late, and may have changed unwatched
 * since the shot, so then it is shot again.
 */
async function shootAndInject(
  tabId: number,
  look: Promise<OverlayLook> | undefined,
): Promise<{ frame: string; isInjected: boolean }> {
  const [selector, startedAt] = [selectorIn(tabId), performance.now()];
  const { promise: asked, resolve: onAsked } = Promise.withResolvers<void>();
  let injectedAt: number | undefined;
  /** When the shot came back or failed. */
  let settledAt: number | undefined;

  function onInjected(): void {
    injectedAt = performance.now();
    Promise.all([look, asked])
      .then(([known]) => known && selector('prepare', { earlyLook: settledAt ? undefined : known }))
      .catch(() => undefined);
  }
  function onShot(): void {
    settledAt = performance.now();
    if (injectedAt) look?.then((known) => selector('shade', known)).catch(() => undefined);
  }
  const [, frame] = await Promise.all([
    inject(tabId, pageTextScript, selectorScript).then(onInjected, () => undefined),
    shoot(tabId, { onAsked, onShot }).finally(() => {
      settledAt ??= performance.now();
    }),
  ]);
  if (!injectedAt) return { frame, isInjected: false };
  const isLate = injectedAt > Math.max(settledAt ?? 0, startedAt + LATE_INJECTION_MS);
  return { frame: isLate ? await shoot(tabId, { onShot }) : frame, isInjected: true };
}

/** Has the selector show a frame, and stores the frame meanwhile. One that the selector does not take is deleted. */
async function offerFrame(
  { id: tabId, ...origin }: PageTab,
  offer: Omit<FrameOffer, 'captureId'>,
): Promise<'shown' | 'spoiled' | 'refused'> {
  const captureId = crypto.randomUUID();
  const answer = selectorIn(tabId)('select', { captureId, ...offer }).catch(() => 'refused' as const);
  try {
    await navigator.locks.request(frameLock(captureId), async () => {
      const frozenAt = Date.now();
      // Storing would compete with the overlay for the processor. The lock keeps a selection waiting meanwhile.
      await resultOrUndefined(ANSWER_MS, answer);
      await addFrame(
        captureId,
        { tabId, origin, frozenAt, intent: offer.intent },
        pngFromDataUrl(offer.frame),
      );
    });
  } catch (error) {
    await answer;
    throwNotStored(error);
  }
  if ((await answer) !== 'shown') await closeFrame(captureId);
  return answer;
}

export async function startSelection(tab: PageTab, mode: FrameMode, intent?: Intent): Promise<void> {
  const settings = loadLocalSettings();
  const look =
    mode === 'region' || mode === 'element'
      ? settings.then(({ lastRegion }) => ({ mode, canRepeat: lastRegion !== null, intent }))
      : undefined;
  try {
    let [{ frame, isInjected }, { lastRegion }] = await Promise.all([shootAndInject(tab.id, look), settings]);
    if (!isInjected) return await captureRestrictedPage(tab, frame, { isWhole: mode === 'visible', intent });
    let answer = await offerFrame(tab, { frame, mode, lastRegion, intent });
    if (answer === 'spoiled') {
      frame = await shoot(tab.id);
      answer = await offerFrame(tab, { frame, mode, lastRegion, intent });
    }
    if (answer !== 'shown') await captureRestrictedPage(tab, frame, { intent });
  } catch (error) {
    // With no stored frame, the shade or the overlay would hold the page for nothing.
    await resultOrUndefined(ANSWER_MS, selectorIn(tab.id)('close'));
    throw error;
  }
}

/** Gives the user time to open a menu or hover, then freezes the page. */
export async function selectAfter(seconds: number, { id }: PageTab): Promise<void> {
  for (let left = seconds; left > 0; left--) await Promise.all([showOnBadge(id, String(left)), sleep(1000)]);
  await showOnBadge(id);
  const tab = await chrome.tabs.get(id).catch(() => undefined);
  if (tab) await startSelection(pageTab(tab), 'region');
}
