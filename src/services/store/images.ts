import type { Capture } from '../../core/capture/capture.ts';
import { database, type StoredImage } from './database.ts';
import { joinChunks } from './recordings.ts';

export async function loadImage(id: string): Promise<StoredImage | undefined> {
  const image = await (await database()).get('images', id);
  const recorded = image ? undefined : await joinChunks(id);
  return recorded ? { blob: recorded.blob, isUnindexed: true } : image;
}

export async function loadSource({ source }: Capture): Promise<StoredImage> {
  const image = await loadImage(source.id);
  if (!image) throw new Error('This capture’s image is missing from the browser’s storage.');
  return image;
}
