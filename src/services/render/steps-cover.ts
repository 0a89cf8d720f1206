import type { Capture } from '../../core/capture/capture.ts';
import { loadStepList } from '../store/steps.ts';
import { createContext } from './canvas.ts';

/**
 * A set of steps has no image of its own, which could outlive a blur. Its cover is painted from the first step's
 * picture, which `flatten` gives with every edit applied.
 */
export async function paintCover(
  { id, source }: Capture,
  flatten: (pictureId: string) => Promise<OffscreenCanvas>,
): Promise<ImageBitmap> {
  const pictureId = (await loadStepList(id)).steps.find((step) => step.pictureId)?.pictureId;
  const context = createContext(source);
  context.fillStyle = '#f1f2f4';
  context.fillRect(0, 0, source.width, source.height);
  if (pictureId) {
    const picture = await flatten(pictureId);
    const zoom = Math.max(source.width / picture.width, source.height / picture.height);
    context.imageSmoothingQuality = 'high';
    context.drawImage(picture, 0, 0, picture.width * zoom, picture.height * zoom);
  }
  return context.canvas.transferToImageBitmap();
}
