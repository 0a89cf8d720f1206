import type { IDBPTransaction, StoreNames } from 'idb';
import type { Capture } from '../../core/capture/capture.ts';
import { readCapture } from '../../core/capture/read-capture.ts';
import { markStale } from '../../core/library/entry.ts';
import { isUntitledClip, UNTITLED_CLIP } from '../../core/speech/title.ts';
import { setIdOf } from '../../core/steps/picture-id.ts';
import { publish } from './changes.ts';
import type { Schema } from './database.ts';
import { changeEntryIn } from './entries.ts';
import { RENDERS } from './renders.ts';

export type WriteTransaction = IDBPTransaction<Schema, StoreNames<Schema>[], 'readwrite'>;

/** What was made from the last revision goes in the same transaction, as it may show what is now hidden. */
export function putRevised(transaction: WriteTransaction, capture: Capture): Promise<unknown> {
  const { id, revision } = capture;
  const setId = setIdOf(id);
  // A title made of a clip's first words may just have been trimmed away.
  const untitled = isUntitledClip(capture) && { title: UNTITLED_CLIP };
  return Promise.all([
    transaction.objectStore('captures').put(capture, id),
    ...RENDERS.map((kind) => transaction.objectStore(kind).delete(id)),
    changeEntryIn(transaction.objectStore('entries'), id, (entry) =>
      markStale({ ...entry, ...untitled, revision }),
    ),
    setId && reviseSet(transaction, setId),
  ]);
}

/** A set of steps has a new revision whenever its list, its log or one of its pictures changes. */
export async function reviseSet(transaction: WriteTransaction, setId: string): Promise<void> {
  const set = readCapture(await transaction.objectStore('captures').get(setId));
  await putRevised(transaction, { ...set, revision: set.revision + 1 });
}

/** Announces a capture's new revision, and that of its set if it is a step's picture. */
export function publishRevision(id: string): void {
  publish({ topic: 'capture', id });
  const setId = setIdOf(id);
  if (setId) publish({ topic: 'capture', id: setId });
}
