import type { Capture } from '../../core/capture/capture.ts';
import { redactPicture } from '../redaction/picture.ts';
import { loadRender, saveRender } from '../store/renders.ts';
import { createContext } from './canvas.ts';
import { type Picture, withPicture } from './picture.ts';

const ROOM = { width: 560, height: 350 };

/** A tall picture shows its top. */
async function draw(picture: Picture): Promise<Blob> {
  const flat = redactPicture(picture).flatten();
  const rows = Math.min(flat.height, Math.max(flat.width, ROOM.height));
  const shrink = Math.min(1, ROOM.width / flat.width, ROOM.height / rows);
  const context = createContext({ width: Math.ceil(flat.width * shrink), height: Math.ceil(rows * shrink) });
  context.imageSmoothingQuality = 'high';
  context.drawImage(flat, 0, 0, flat.width, rows, 0, 0, context.canvas.width, context.canvas.height);
  flat.height = 0;
  const blob = await context.canvas.convertToBlob({ type: 'image/webp', quality: 0.85 });
  await saveRender('thumbnails', picture.capture, blob);
  return blob;
}

/** Missing ones are drawn one at a time, since each needs its whole picture in memory. */
export async function thumbnailOf(
  capture: Pick<Capture, 'id' | 'revision'>,
  signal: AbortSignal,
): Promise<Blob> {
  return (
    (await loadRender('thumbnails', capture)) ??
    navigator.locks.request('thumbnail', { signal }, () => withPicture(capture.id, draw))
  );
}
