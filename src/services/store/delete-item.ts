import { entryKey } from '../../core/library/entry.ts';
import { publish } from './changes.ts';
import { database } from './database.ts';
import { allChunksOf } from './recordings.ts';
import { RENDERS } from './renders.ts';

const BY_ID = ['captures', 'uploads', ...RENDERS, 'screenings', 'conversations'] as const;
const BY_SOURCE = ['images', 'readings'] as const;

/** Deletes a capture or an upload from this computer, with all that was made from it. */
export async function deleteItem(id: string): Promise<void> {
  const transaction = (await database()).transaction(
    [...BY_ID, ...BY_SOURCE, 'entries', 'chunks'] as const,
    'readwrite',
  );
  const entries = transaction.objectStore('entries');
  // A damaged record has to go too, so it is not validated.
  const record = (await transaction.objectStore('captures').get(id)) as
    | { source?: { id?: string } }
    | undefined;
  const entry = await entries.index('id').get(id);
  await Promise.all([
    ...BY_ID.map((name) => transaction.objectStore(name).delete(id)),
    ...BY_SOURCE.map((name) => transaction.objectStore(name).delete(record?.source?.id ?? id)),
    transaction.objectStore('chunks').delete(allChunksOf(id)),
    entry && entries.delete(entryKey(entry)),
    transaction.done,
  ]);
  publish({ topic: 'entry', id });
}
