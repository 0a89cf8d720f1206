import { newCapture, type Origin, type Source } from '../../core/capture/capture.ts';
import type { Gap } from '../../core/gaps/gap.ts';
import { withGaps } from '../../core/gaps/gap.ts';
import type { Size } from '../../core/geometry/geometry.ts';
import { readImage } from '../render/read-image.ts';
import { addCapture } from './captures.ts';

/** Marks on a wide image are scaled up, so that they look as they would on a screen about this wide. */
const USUAL_SCREEN_WIDTH = 1400;

export const sourceOfSize = (id: string, { width, height }: Size): Source => ({
  id,
  width,
  height,
  scale: Math.max(1, Math.floor(width / USUAL_SCREEN_WIDTH)),
});

/** Stores an image file as a new capture, and returns its id. */
export async function importImage(file: Blob, origin: Origin, gaps: readonly Gap[] = []): Promise<string> {
  const { blob, ...size } = await readImage(file);
  const id = crypto.randomUUID();
  await addCapture(withGaps(newCapture(id, sourceOfSize(id, size), origin), gaps), { blob });
  return id;
}
