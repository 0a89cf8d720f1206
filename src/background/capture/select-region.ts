import selectorScript from '../../content/selector/main.ts?script&iife';
import { newCapture } from '../../core/capture.ts';
import { pngFromDataUrl } from '../../core/data-url.ts';
import { messageOf } from '../../core/error-message.ts';
import { snapNearest } from '../../core/geometry.ts';
import type { Report } from '../../services/messages/page-reports.ts';
import { selectorIn } from '../../services/messages/selector-calls.ts';
import { addCapture } from '../../services/store/captures.ts';
import type { Frame } from '../../services/store/database.ts';
import { addFrame, loadFrame, updateFrame } from '../../services/store/frames.ts';
import { loadImage } from '../../services/store/images.ts';
import { bringForward, openEditor } from '../editor-tab.ts';
import { closeFrame, inTurn } from './frames.ts';
import { shoot } from './shoot.ts';

export async function startSelection({ id: tabId, title = '', url = '' }: chrome.tabs.Tab): Promise<void> {
  if (tabId === undefined) return;
  await navigator.locks.request(`start-${tabId}`, { ifAvailable: true }, async (isFirst) => {
    if (!isFirst || (await selectorIn(tabId)('isSelecting').catch(() => false))) return;
    try {
      const [frame] = await Promise.all([
        shoot(tabId),
        chrome.scripting.executeScript({
          target: { tabId },
          files: [selectorScript],
          injectImmediately: true,
        }),
      ]);
      const captureId = crypto.randomUUID();
      await Promise.all([
        selectorIn(tabId)('select', { captureId, frame }),
        inTurn(captureId, () =>
          addFrame(captureId, { tabId, origin: { title, url }, frozenAt: Date.now() }, pngFromDataUrl(frame)),
        ),
      ]);
    } catch (error) {
      await openEditor({ problem: messageOf(error) }, tabId);
    }
  });
}

/** A tab may act only on the frame that was taken of it. */
function withOwnFrame(id: string, tabId: number, step: (frame: Frame) => Promise<void>): Promise<void> {
  return inTurn(id, async () => {
    const frame = await loadFrame(id);
    if (frame?.tabId === tabId) await step(frame);
  });
}

export function preloadEditor({ captureId }: Report<'selectionBegan'>, tabId: number): Promise<void> {
  return withOwnFrame(captureId, tabId, async (frame) => {
    const editorTabId = frame.editorTabId ?? (await openEditor({ id: captureId }, tabId, false));
    await updateFrame(captureId, { ...frame, editorTabId });
  });
}

export function cancelSelection({ captureId }: Report<'selectionCancelled'>, tabId: number): Promise<void> {
  return withOwnFrame(captureId, tabId, async ({ editorTabId }) => {
    if (editorTabId !== undefined) await chrome.tabs.remove(editorTabId).catch(() => undefined);
    await closeFrame(captureId);
  });
}

export function finishSelection(
  { captureId: id, scale, ...chosen }: Report<'regionChosen'>,
  tabId: number,
): Promise<void> {
  return withOwnFrame(id, tabId, async ({ origin, editorTabId }) => {
    const region = snapNearest(chosen.region);
    const image = await loadImage(id);
    if (!image) return;
    const source = { id, width: region.width, height: region.height, scale };
    await addCapture(newCapture(id, source, origin), { blob: image.blob, region });
    if (editorTabId === undefined || !(await bringForward(editorTabId))) await openEditor({ id }, tabId);
    await closeFrame(id);
  });
}
