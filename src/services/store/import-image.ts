import type { Capture } from '../../core/capture/capture.ts';
import { newCapture, type Origin, type Source } from '../../core/capture/capture.ts';
import { withGaps } from '../../core/gaps/gap.ts';
import type { Size } from '../../core/geometry/geometry.ts';
import { readImage } from '../render/read-image.ts';
import { storeOrHold } from './unstored-captures.ts';

/** Marks on a wide image are scaled up, so that they look as they would on a screen about this wide. */
const USUAL_SCREEN_WIDTH = 1400;

export const sourceOfSize = (id: string, { width, height }: Size): Source => ({
  id,
  width,
  height,
  scale: Math.max(1, Math.floor(width / USUAL_SCREEN_WIDTH)),
});

/** Makes a new capture of an image file, and returns its id. One that cannot be stored is held for its editor. */
export async function importImage(
  file: Blob,
  origin: Origin,
  { gaps = [], pixelRatio }: Pick<Capture, 'gaps' | 'pixelRatio'> = {},
): Promise<string> {
  const { blob, ...size } = await readImage(file);
  const id = crypto.randomUUID();
  const capture = { ...newCapture(id, sourceOfSize(id, size), origin), ...(pixelRatio && { pixelRatio }) };
  await storeOrHold({ capture: withGaps(capture, gaps), blob });
  return id;
}
