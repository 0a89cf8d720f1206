import selectorScript from '../../content/selector/main.ts?script&iife';
import { pngFromDataUrl } from '../../core/data-url.ts';
import { messageOf } from '../../core/error-message.ts';
import { scaleRect } from '../../core/geometry.ts';
import type { FrameMode, Intent } from '../../core/modes.ts';
import { ifAnswered, sleep } from '../../core/sleep.ts';
import type { Report } from '../../services/messages/page-reports.ts';
import { selectorIn } from '../../services/messages/selector-calls.ts';
import { addCapture } from '../../services/store/captures.ts';
import type { Frame } from '../../services/store/database.ts';
import { addFrame, cutFrom, loadFrame, updateFrame } from '../../services/store/frames.ts';
import { loadSource } from '../../services/store/images.ts';
import { throwNotStored } from '../../services/store/not-stored.ts';
import { loadOwnSettings, saveSettings } from '../../services/store/settings.ts';
import { bringForward, closeEditor, openEditor } from '../editor-tab.ts';
import { inject } from '../inject.ts';
import type { PageTab } from '../page-tab.ts';
import { closeFrame, frameLock } from './frames.ts';
import { INTENT_FLOWS } from './intents.ts';
import { checkedReading } from './page-reading.ts';
import { shoot } from './shoot.ts';
import { captureWithoutPage } from './without-page.ts';

const ANSWER_MS = 500;
const LATE_INJECTION_MS = 100;
/** Cutting the frame waits this long, so that it does not compete with the editor's first paint. */
const FIRST_PAINT_MS = 250;

/** Whether the tab's overlay is open. If one has just closed, this waits until it has left the screen. */
export const isSelecting = async (tabId: number): Promise<boolean> =>
  (await ifAnswered(ANSWER_MS, selectorIn(tabId)('isSelecting'))) ?? false;

/**
 * Shoots the tab and injects the selector at the same time. A busy page runs the selector late, and may
 * have changed unwatched since the shot, so then it is shot again.
 */
async function shootAndInject(
  tabId: number,
  mode: FrameMode,
): Promise<{ frame: string; isInjected: boolean }> {
  const startedAt = performance.now();
  let isRunning = false;
  let shotAt = Infinity;
  const injection = inject(tabId, selectorScript).then(
    () => {
      isRunning = true;
      return performance.now();
    },
    () => undefined,
  );
  function shade(): void {
    shotAt = performance.now();
    if (isRunning && (mode === 'region' || mode === 'element'))
      selectorIn(tabId)('shade').catch(() => undefined);
  }
  const [frame, injectedAt] = await Promise.all([shoot(tabId, shade), injection]);
  if (injectedAt === undefined) return { frame, isInjected: false };
  const isLate = injectedAt > Math.max(shotAt, startedAt + LATE_INJECTION_MS);
  return { frame: isLate ? await shoot(tabId, shade) : frame, isInjected: true };
}

export async function startSelection(tab: PageTab, mode: FrameMode, intent?: Intent): Promise<void> {
  const { id: tabId, ...origin } = tab;
  const [{ frame, isInjected }, { lastRegion }] = await Promise.all([
    shootAndInject(tabId, mode),
    loadOwnSettings(),
  ]);
  if (!isInjected) return captureWithoutPage(tab, frame, { isWhole: mode === 'visible', intent });
  const captureId = crypto.randomUUID();
  const isShown = selectorIn(tabId)('select', { captureId, frame, mode, lastRegion, intent }).then(
    () => true,
    () => false,
  );
  try {
    await navigator.locks.request(frameLock(captureId), () =>
      addFrame(captureId, { tabId, origin, frozenAt: Date.now(), intent }, pngFromDataUrl(frame)),
    );
  } catch (error) {
    // A region of a frame that is not stored could never become a capture.
    if (await isShown) await ifAnswered(ANSWER_MS, selectorIn(tabId)('close'));
    throwNotStored(error);
  }
  if (await isShown) return;
  await closeFrame(captureId);
  await captureWithoutPage(tab, frame, { intent });
}

/** A tab may act only on the frame that was taken of it. Returns whether `step` ran. */
function withOwnFrame(id: string, tabId: number, step: (frame: Frame) => Promise<void>): Promise<boolean> {
  return navigator.locks.request(frameLock(id), async () => {
    const frame = await loadFrame(id);
    if (frame?.tabId === tabId) await step(frame);
    return frame?.tabId === tabId;
  });
}

export function prepareForRegion({ captureId }: Report<'selectionBegan'>, tabId: number): Promise<boolean> {
  return withOwnFrame(captureId, tabId, async (frame) => {
    if (frame.intent) return INTENT_FLOWS[frame.intent].prepare?.();
    const editorTabId = frame.editorTabId ?? (await openEditor({ id: captureId }, tabId, false));
    await updateFrame(captureId, { ...frame, editorTabId });
  });
}

export function cancelSelection(
  { captureId }: Report<'selectionCancelled'>,
  tabId: number,
): Promise<boolean> {
  return withOwnFrame(captureId, tabId, async ({ editorTabId }) => {
    await closeEditor(editorTabId);
    await closeFrame(captureId);
  });
}

export function finishSelection(
  { captureId: id, scale, isRepeatable, ...chosen }: Report<'regionChosen'>,
  tabId: number,
): Promise<boolean> {
  return withOwnFrame(id, tabId, async (frame) => {
    const { editorTabId, intent } = frame;
    const { capture, region } = cutFrom(id, frame, chosen.region, scale);
    const [shown, stored] = await Promise.allSettled([
      bringForward(editorTabId),
      loadSource(capture)
        .then(({ blob }) => addCapture(capture, { blob, region }))
        .catch(throwNotStored),
    ]);
    if (stored.status === 'rejected') {
      // The waiting editor shows the region already, and would pass it off as saved.
      await Promise.allSettled([closeEditor(editorTabId), closeFrame(id)]);
      await openEditor({ problem: messageOf(stored.reason) }, tabId);
      return;
    }
    const isShown = shown.status === 'fulfilled' && shown.value;
    if (!isShown && !intent) await openEditor({ id }, tabId);
    if (!intent) await sleep(FIRST_PAINT_MS);
    // A full disk must not stop the capture over a convenience.
    if (isRepeatable) await saveSettings({ lastRegion: scaleRect(region, 1 / scale) }).catch(() => undefined);
    const reading = await checkedReading(selectorIn(tabId)('read', { region }));
    // The capture is safe by now. If there is no room for its text, OCR can read that later.
    await closeFrame(id, reading).catch(() => closeFrame(id));
    if (intent) await INTENT_FLOWS[intent].finish(id, tabId);
  });
}
