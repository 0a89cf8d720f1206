import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { messageOf } from '../../core/error-message.ts';
import { observeReport, type Report } from '../../services/messages/page-reports.ts';
import { createContext } from '../../services/render/canvas.ts';
import { decodeImage, loadBitmap } from '../../services/render/picture.ts';
import { waitForCapture } from '../../services/store/capture-creation.ts';
import { loadCapture } from '../../services/store/captures.ts';
import { onChange } from '../../services/store/changes.ts';
import { database, type Frame } from '../../services/store/database.ts';
import { captureFromFrame, loadFrame } from '../../services/store/frames.ts';
import { loadImage } from '../../services/store/images.ts';
import { documentLock, stepSet, stored } from './stored.ts';

/** Why there is no picture to show. */
export const openProblem = signal<string | undefined>(undefined);

/** The panels around the canvas while a set of steps is open. */
export const stepsView = signal<VNode | undefined>(undefined);

/** The frozen frame, decoded while the user is still dragging on it. */
let awaited: { frame?: Frame; bitmap: ImageBitmap } | undefined;

function dropFrame(): void {
  awaited?.bitmap.close();
  awaited = undefined;
}

async function awaitSelection(id: string): Promise<void> {
  const [image, frame] = await Promise.all([loadImage(id), loadFrame(id)]);
  if (image) awaited ??= { frame, bitmap: await decodeImage({ blob: image.blob }) };
  else if (awaited) window.close();
  else throw new Error('This capture is no longer on this computer. It may have been deleted.');
}

/** Shows the region while the worker is still storing it, so that it is there when this tab comes forward. */
async function showChosen(
  { captureId, region: chosen, scale }: Report<'regionChosen'>,
  tabId: number,
): Promise<void> {
  if (awaited?.frame?.tabId !== tabId) return;
  const { capture, region } = captureFromFrame(captureId, awaited.frame, chosen, scale);
  // A canvas crops at once, whereas `createImageBitmap` would resolve only after the work of switching tabs.
  const context = createContext(region);
  context.drawImage(awaited.bitmap, -region.x, -region.y);
  const bitmap = context.canvas.transferToImageBitmap();
  dropFrame();
  stored.value = { capture, bitmap };
}

async function showSteps(id: string): Promise<void> {
  const { openSteps, reloadSteps } = await import('../steps/open-steps.tsx');
  if (stepsView.value) await reloadSteps(id);
  else stepsView.value = await openSteps(id);
}

async function read(id: string): Promise<void> {
  const [shown, capture] = [stored.value, await loadCapture(id)];
  if (!capture) return shown || stepSet.value ? undefined : awaitSelection(id);
  if (capture.hasSteps) return showSteps(id);
  if (shown?.capture.revision === capture.revision) return;
  const sameSource = shown?.capture.source.id === capture.source.id;
  stored.value = { capture, bitmap: sameSource ? shown.bitmap : await loadBitmap(capture, awaited?.bitmap) };
  dropFrame();
}

/** Shows a capture as soon as it exists, and follows what other tabs do to it. */
export function openCapture(id: string): void {
  const attempt = (step: () => Promise<void>): Promise<void> =>
    documentLock.run(step).catch((error: unknown) => {
      openProblem.value = messageOf(error);
    });
  // The database opens while the editor renders. If that fails, the first read says so.
  database().catch(() => undefined);
  onChange('capture', (changedId) => changedId === id && attempt(() => read(id)));
  observeReport(
    'regionChosen',
    (report, tabId) => report.captureId === id && attempt(() => showChosen(report, tabId)),
  );
  attempt(() => waitForCapture(id).then(() => read(id)));
}
