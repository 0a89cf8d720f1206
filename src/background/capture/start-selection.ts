import pageTextScript from '../../content/page-text/main.ts?script&iife';
import selectorScript from '../../content/selector/main.ts?script&iife';
import { resultOrUndefined, sleep } from '../../core/async/sleep.ts';
import { pngFromDataUrl } from '../../core/capture/data-url.ts';
import type { FrameMode, Intent } from '../../core/capture/modes.ts';
import { type OverlayLook, selectorIn } from '../../services/messages/selector-calls.ts';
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
 * Shoots the tab and injects the selector at the same time. A busy page runs the selector late, and may
 * have changed unwatched since the shot, so then it is shot again.
 */
async function shootAndInject(
  tabId: number,
  look: Promise<OverlayLook> | undefined,
  shadesEarly: boolean,
): Promise<{ frame: string; isInjected: boolean }> {
  const [selector, startedAt] = [selectorIn(tabId), performance.now()];
  const { promise: asked, resolve: onAsked } = Promise.withResolvers<void>();
  let isRunning = false;
  let shotAt = Infinity;
  const injection = inject(tabId, pageTextScript, selectorScript).then(
    () => {
      isRunning = true;
      Promise.all([look, asked])
        .then(prepare)
        .catch(() => undefined);
      return performance.now();
    },
    () => undefined,
  );
  async function prepare([known]: [OverlayLook | undefined, unknown]): Promise<void> {
    if (known)
      await selector('prepare', { earlyLook: shadesEarly && shotAt === Infinity ? known : undefined });
  }
  function onShot(): void {
    shotAt = performance.now();
    if (isRunning) look?.then((known) => selector('shade', known)).catch(() => undefined);
  }
  try {
    const [frame, injectedAt] = await Promise.all([shoot(tabId, { onAsked, onShot }), injection]);
    if (injectedAt === undefined) return { frame, isInjected: false };
    const isLate = injectedAt > Math.max(shotAt, startedAt + LATE_INJECTION_MS);
    return { frame: isLate ? await shoot(tabId, { onShot }) : frame, isInjected: true };
  } catch (error) {
    injection.then(() => selector('close')).catch(() => undefined);
    throw error;
  }
}

/**
 * Chrome copies the screen at once, and then takes long to encode it, so the page is shaded meanwhile. If the copy was
 * late and shows the shade, this starts again without `shadesEarly`.
 */
export async function startSelection(
  tab: PageTab,
  mode: FrameMode,
  intent?: Intent,
  shadesEarly = true,
): Promise<void> {
  const { id: tabId, ...origin } = tab;
  const settings = loadLocalSettings();
  const look =
    mode === 'region' || mode === 'element'
      ? settings.then(({ lastRegion }) => ({ mode, canRepeat: lastRegion !== null, intent }))
      : undefined;
  const [{ frame, isInjected }, { lastRegion }] = await Promise.all([
    shootAndInject(tabId, look, shadesEarly),
    settings,
  ]);
  if (!isInjected) return captureRestrictedPage(tab, frame, { isWhole: mode === 'visible', intent });
  const captureId = crypto.randomUUID();
  const answer = selectorIn(tabId)('select', { captureId, frame, mode, lastRegion, intent }).catch(
    () => 'refused',
  );
  const isShown = answer.then((result) => result === 'shown');
  try {
    await navigator.locks.request(frameLock(captureId), async () => {
      const frozenAt = Date.now();
      // Storing would compete with the overlay for the processor. The lock keeps a selection waiting meanwhile.
      await resultOrUndefined(ANSWER_MS, isShown);
      await addFrame(captureId, { tabId, origin, frozenAt, intent }, pngFromDataUrl(frame));
    });
  } catch (error) {
    // A region of a frame that is not stored could never become a capture.
    if (await isShown) await resultOrUndefined(ANSWER_MS, selectorIn(tabId)('close'));
    throwNotStored(error);
  }
  if (await isShown) return;
  await closeFrame(captureId);
  if ((await answer) === 'spoiled') return startSelection(tab, mode, intent, false);
  await captureRestrictedPage(tab, frame, { intent });
}

/** Gives the user time to open a menu or hover, then freezes the page. */
export async function selectAfter(seconds: number, { id }: PageTab): Promise<void> {
  for (let left = seconds; left > 0; left--) await Promise.all([showOnBadge(id, String(left)), sleep(1000)]);
  await showOnBadge(id);
  const tab = await chrome.tabs.get(id).catch(() => undefined);
  if (tab) await startSelection(pageTab(tab), 'region');
}
