import type { Item } from '../../core/capture/capture.ts';
import type { RedactedPicture } from '../redaction/picture.ts';
import { createContext } from '../render/canvas.ts';
import { loadRender, saveRender } from '../store/renders.ts';
import { loadRedacted } from './load.ts';

const ROOM = { width: 560, height: 350 };

/** A tall picture shows its top. */
function shrunk({ flatten }: RedactedPicture): Promise<Blob> {
  const flat = flatten();
  const rows = Math.min(flat.height, Math.max(flat.width, ROOM.height));
  const shrink = Math.min(1, ROOM.width / flat.width, ROOM.height / rows);
  const context = createContext({ width: Math.ceil(flat.width * shrink), height: Math.ceil(rows * shrink) });
  context.imageSmoothingQuality = 'high';
  context.drawImage(flat, 0, 0, flat.width, rows, 0, 0, context.canvas.width, context.canvas.height);
  flat.height = 0;
  return context.canvas.convertToBlob({ type: 'image/webp', quality: 0.85 });
}

async function drawThumbnail(id: string): Promise<Blob> {
  const item = await loadRedacted(id, 'list');
  const blob = await item.withStill(shrunk);
  await saveRender('thumbnails', item, blob);
  return blob;
}

/** Missing ones are drawn one at a time, since each needs its whole picture in memory. */
export async function thumbnailOf(item: Pick<Item, 'id' | 'revision'>, signal: AbortSignal): Promise<Blob> {
  return (
    (await loadRender('thumbnails', item)) ??
    navigator.locks.request('thumbnail', { signal }, () => drawThumbnail(item.id))
  );
}
