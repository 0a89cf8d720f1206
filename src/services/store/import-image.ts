import { newCapture, type Origin } from '../../core/capture.ts';
import { readImage } from '../render/read-image.ts';
import { addCapture } from './captures.ts';

/** Marks on an image keep the size that they would have on a screen about this wide. */
const USUAL_SCREEN_WIDTH = 1400;

/** Stores an image file as a new capture, and returns its id. */
export async function importImage(file: Blob, origin: Origin): Promise<string> {
  const { blob, width, height } = await readImage(file);
  const id = crypto.randomUUID();
  const scale = Math.max(1, Math.floor(width / USUAL_SCREEN_WIDTH));
  await addCapture(newCapture(id, { id, width, height, scale }, origin), { blob });
  return id;
}
