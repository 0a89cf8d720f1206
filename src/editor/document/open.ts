import { signal } from '@preact/signals';
import { messageOf } from '../../core/error-message.ts';
import { decodeImage, loadBitmap } from '../../services/render/picture.ts';
import { loadCapture } from '../../services/store/captures.ts';
import { onChange } from '../../services/store/changes.ts';
import { loadImage } from '../../services/store/images.ts';
import { inTurn, stored } from './stored.ts';

/** Why there is no picture to show. */
export const openProblem = signal<string | undefined>(undefined);

/** The frozen frame, decoded while the user is still dragging on it. */
let frame: ImageBitmap | undefined;

async function awaitSelection(id: string): Promise<void> {
  const image = await loadImage(id);
  if (image) frame ??= await decodeImage({ blob: image.blob });
  else if (frame) window.close();
  else throw new Error('This capture is no longer on this computer. It may have been deleted.');
}

async function read(id: string): Promise<void> {
  const [shown, capture] = [stored.value, await loadCapture(id)];
  if (!capture) return shown ? undefined : awaitSelection(id);
  if (shown?.capture.revision === capture.revision) return;
  const sameSource = shown?.capture.source.id === capture.source.id;
  stored.value = { capture, bitmap: sameSource ? shown.bitmap : await loadBitmap(capture, frame) };
  frame?.close();
  frame = undefined;
}

/** Shows a capture as soon as it exists, and follows what other tabs do to it. */
export function openCapture(id: string): void {
  const refresh = (): Promise<void> =>
    inTurn(() => read(id)).catch((error: unknown) => {
      openProblem.value = messageOf(error);
    });
  onChange('capture', (changedId) => changedId === id && refresh());
  refresh();
}
