import { entryKey } from '../../core/library/entry.ts';
import { deleteCamera } from './camera.ts';
import { publish } from './changes.ts';
import { allLogEntriesOf, allPicturesOf, database } from './database.ts';
import { allChunksOf } from './recordings.ts';
import { RENDERS } from './renders.ts';

const BY_ID = ['captures', 'uploads', ...RENDERS, 'screenings', 'conversations', 'stepLists'] as const;
const BY_SOURCE = ['images', 'readings', 'transcripts'] as const;

/** Deletes a capture, a set of steps or an upload from this computer, with all that was made from it. */
export async function deleteItem(id: string): Promise<void> {
  const transaction = (await database()).transaction(
    [...BY_ID, ...BY_SOURCE, 'entries', 'chunks', 'stepLogs'] as const,
    'readwrite',
  );
  const [entries, captures] = [transaction.objectStore('entries'), transaction.objectStore('captures')];
  const records = [await captures.get(id), ...(await captures.getAll(allPicturesOf(id)))];
  // A damaged record has to go too, so it is not validated.
  const sourceIds = records.map(
    (record) => (record as { source?: { id?: string } } | undefined)?.source?.id ?? id,
  );
  const entry = await entries.index('id').get(id);
  await Promise.all([
    ...BY_ID.flatMap((name) =>
      [id, allPicturesOf(id)].map((key) => transaction.objectStore(name).delete(key)),
    ),
    ...BY_SOURCE.flatMap((name) => sourceIds.map((key) => transaction.objectStore(name).delete(key))),
    ...sourceIds.map((key) => deleteCamera(transaction, key)),
    transaction.objectStore('chunks').delete(allChunksOf(id)),
    transaction.objectStore('stepLogs').delete(allLogEntriesOf(id)),
    entry && entries.delete(entryKey(entry)),
    transaction.done,
  ]);
  publish({ topic: 'entry', id });
}
