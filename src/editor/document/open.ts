import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { messageOf } from '../../core/error-message.ts';
import { loadBitmap } from '../../services/render/picture.ts';
import { waitForCapture } from '../../services/store/capture-creation.ts';
import { loadItem } from '../../services/store/captures.ts';
import { onChange } from '../../services/store/changes.ts';
import { database } from '../../services/store/database.ts';
import { loadImage } from '../../services/store/images.ts';
import { earlyPicture } from '../open/early-picture.ts';
import { documentLock, saveProblem, stepSet, stored, unstored } from './stored.ts';

/** Why there is no picture to show. */
export const openProblem = signal<string | undefined>(undefined);

/** The panels around the canvas while a set of steps is open. */
export const stepsView = signal<VNode | undefined>(undefined);

/** The frozen frame, which the early picture has decoded already. */
let frame: ImageBitmap | undefined;
let isSelecting = earlyPicture !== undefined;

/** A frame with no capture is still being selected from. With neither, the capture may be one that the store refused. */
async function showMissing(id: string): Promise<void> {
  if (await loadImage(id)) isSelecting = true;
  else if (isSelecting) window.close();
  else {
    const held = await (await import('../../services/store/unstored-captures.ts')).fetchUnstored(id);
    if (!held) throw new Error('This capture is no longer on this computer. It may have been deleted.');
    unstored.value = held;
    saveProblem.value = held.problem;
    stored.value = { capture: held.capture, bitmap: await createImageBitmap(held.blob) };
  }
}

async function showSteps(id: string): Promise<void> {
  const { openSteps, reloadSteps } = await import('../steps/open-steps.tsx');
  if (stepsView.value) await reloadSteps(id);
  else stepsView.value = await openSteps(id);
}

async function read(id: string): Promise<void> {
  const shown = stored.value;
  const capture = await loadItem(id);
  if (!capture) return shown || stepSet.value ? undefined : showMissing(id);
  if (capture.kind === 'steps') return showSteps(id);
  if (shown?.capture.revision === capture.revision) return;
  const sameSource = shown?.capture.source.id === capture.source.id;
  stored.value = { capture, bitmap: sameSource ? shown.bitmap : await loadBitmap(capture, frame) };
  frame?.close();
  frame = undefined;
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
  attempt(async () => {
    [frame] = await Promise.all([earlyPicture, waitForCapture(id)]);
    await read(id);
  });
}
