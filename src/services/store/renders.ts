import type { Item } from '../../core/capture/capture.ts';
import { database } from './database.ts';

/** What is kept because it is slow to make: a picture for the library, and an edited clip or the PDF of steps for Drive. */
export const RENDERS = ['thumbnails', 'editedClips'] as const;
type Kind = (typeof RENDERS)[number];

export async function loadRender(
  kind: Kind,
  { id, revision }: Pick<Item, 'id' | 'revision'>,
): Promise<Blob | undefined> {
  const stored = await (await database()).get(kind, id);
  return stored?.revision === revision ? stored.blob : undefined;
}

/** Does nothing if the capture has changed or gone since the render began. */
export async function saveRender(
  kind: Kind,
  { id, revision }: Pick<Item, 'id' | 'revision'>,
  blob: Blob,
): Promise<void> {
  const transaction = (await database()).transaction(['entries', kind], 'readwrite');
  const entry = await transaction.objectStore('entries').index('id').get(id);
  await Promise.all([
    entry?.revision === revision && transaction.objectStore(kind).put({ revision, blob }, id),
    transaction.done,
  ]);
}
