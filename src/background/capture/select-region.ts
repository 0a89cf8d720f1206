import { sleep } from '../../core/async/sleep.ts';
import type { PictureCapture } from '../../core/capture/capture.ts';
import type { Intent } from '../../core/capture/modes.ts';
import type { Rect } from '../../core/geometry/geometry.ts';
import { scaleRect } from '../../core/geometry/geometry.ts';
import { timeDrag } from '../../services/browser/quick-drag.ts';
import type { Report } from '../../services/messages/page-reports.ts';
import { selectorIn } from '../../services/messages/selector-calls.ts';
import { toContext } from '../../services/render/canvas.ts';
import { withoutInvisibleWords } from '../../services/render/drop-invisible-words.ts';
import { decodeImage } from '../../services/render/picture.ts';
import { withDefaultBackground } from '../../services/settings/default-background.ts';
import { saveSettings } from '../../services/settings/storage.ts';
import { addCapture } from '../../services/store/captures.ts';
import type { Frame } from '../../services/store/database.ts';
import { loadEntry } from '../../services/store/entries.ts';
import { captureFromFrame, frameLock, loadFrame, updateFrame } from '../../services/store/frames.ts';
import { loadSource } from '../../services/store/images.ts';
import { storeOrHold } from '../../services/store/unstored-captures.ts';
import { bringForward, closeTab, openEditor } from '../browser/editor-tab.ts';
import { closeFrame, unstoredFrames } from './frames.ts';
import { INTENT_FLOWS } from './intents.ts';
import { validatedPageText } from './page-text.ts';

/** Cutting the frame waits this long, so that it does not compete with the editor's first paint. */
const FIRST_PAINT_MS = 250;

/** A tab may act only on the frame that was taken of it. Returns whether `step` ran. */
function withOwnFrame(id: string, tabId: number, step: (frame: Frame) => Promise<void>): Promise<boolean> {
  return navigator.locks.request(frameLock(id), async () => {
    const frame = unstoredFrames.get(id)?.frame ?? (await loadFrame(id));
    if (frame?.tabId === tabId) await step(frame);
    return frame?.tabId === tabId;
  });
}

export function prepareForRegion({ captureId }: Report<'selectionBegan'>, tabId: number): Promise<boolean> {
  return withOwnFrame(captureId, tabId, async (frame) => {
    if (frame.intent) return INTENT_FLOWS[frame.intent].prepare?.();
    if (unstoredFrames.has(captureId)) return;
    timeDrag(captureId);
    const editorTabId =
      frame.editorTabId ?? (await openEditor({ id: captureId, selecting: 'region' }, tabId, false));
    await updateFrame(captureId, { ...frame, editorTabId });
  });
}

export function cancelSelection(
  { captureId }: Report<'selectionCancelled'>,
  tabId: number,
): Promise<boolean> {
  return withOwnFrame(captureId, tabId, async ({ editorTabId }) => {
    await closeTab(editorTabId);
    await closeFrame(captureId);
  });
}

/** Shows a region whose frame or record the store has refused. A quick share or a spoken question does not follow. */
async function showUnstored(frame: Frame, capture: PictureCapture, region: Rect): Promise<void> {
  const { blob: whole } = unstoredFrames.get(capture.id) ?? (await loadSource(capture));
  const context = toContext(await decodeImage({ blob: whole, region }));
  const pageText = await validatedPageText(selectorIn(frame.tabId)('read', { region }));
  // The waiting editor shows the region already, and would pass it off as saved.
  await Promise.allSettled([closeTab(frame.editorTabId), closeFrame(capture.id)]);
  await storeOrHold({
    capture,
    blob: await context.canvas.convertToBlob(),
    pageText: pageText && withoutInvisibleWords(pageText, context),
  });
  await openEditor({ id: capture.id }, frame.tabId);
}

/** Stores the capture and brings its editor forward. Returns false if it could not be stored. */
async function storeRegion(frame: Frame, capture: PictureCapture, region: Rect): Promise<boolean> {
  const { editorTabId, intent, tabId } = frame;
  const [shown, stored] = await Promise.allSettled([
    bringForward(editorTabId),
    Promise.all([loadSource(capture), withDefaultBackground(capture), loadEntry(capture.id)])
      // The page repeats its report if the worker was stopped, which may have been after this step.
      .then(([{ blob }, styled, entry]) => (entry ? undefined : addCapture(styled, { blob, region }))),
  ]);
  if (stored.status === 'rejected') return false;
  const isShown = shown.status === 'fulfilled' && shown.value;
  if (!isShown && !intent) await openEditor({ id: capture.id }, tabId);
  return true;
}

export async function finishSelection(
  { captureId: id, scale, isRepeatable, ...chosen }: Report<'regionChosen'>,
  tabId: number,
): Promise<void> {
  let intent: Intent | undefined;
  await withOwnFrame(id, tabId, async (frame) => {
    const { capture, region } = captureFromFrame(id, frame, chosen.region, scale);
    if (!(await storeRegion(frame, capture, region))) return showUnstored(frame, capture, region);
    intent = frame.intent;
    if (!intent) await sleep(FIRST_PAINT_MS);
    // A full disk must not stop the capture over a convenience.
    if (isRepeatable) await saveSettings({ lastRegion: scaleRect(region, 1 / scale) }).catch(() => undefined);
    const pageText = await validatedPageText(selectorIn(tabId)('read', { region }));
    // The capture is safe by now. If there is no room for its text, OCR can read that later.
    await closeFrame(id, pageText).catch(() => closeFrame(id));
  });
  // This waits for the page's text, and so must not hold the frame's lock.
  if (intent) await INTENT_FLOWS[intent].finish(id, tabId);
}
