import type { Capture } from '../../core/capture.ts';
import { database } from './database.ts';

export async function loadThumbnail({
  id,
  revision,
}: Pick<Capture, 'id' | 'revision'>): Promise<Blob | undefined> {
  const stored = await (await database()).get('thumbnails', id);
  return stored?.revision === revision ? stored.blob : undefined;
}

/** Does nothing if the capture has changed or gone since the thumbnail was drawn. */
export async function saveThumbnail({ id, revision }: Capture, blob: Blob): Promise<void> {
  const transaction = (await database()).transaction(['entries', 'thumbnails'], 'readwrite');
  const entry = await transaction.objectStore('entries').index('id').get(id);
  await Promise.all([
    entry?.revision === revision && transaction.objectStore('thumbnails').put({ revision, blob }, id),
    transaction.done,
  ]);
}
