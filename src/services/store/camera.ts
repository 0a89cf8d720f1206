import type { IDBPTransaction, StoreNames } from 'idb';
import { database, type Schema } from './database.ts';
import { allChunksOf } from './recordings.ts';

/** The camera's video is stored like a source of its own, under an id made from that of the clip's source. */
export const cameraIdOf = (sourceId: string): string => `camera:${sourceId}`;

/** The transaction must span `images` and `chunks`. */
export function deleteCamera<Stores extends readonly StoreNames<Schema>[]>(
  transaction: IDBPTransaction<Schema, Stores, 'readwrite'>,
  sourceId: string,
): Promise<unknown> {
  return Promise.all([
    transaction.objectStore('images').delete(cameraIdOf(sourceId)),
    transaction.objectStore('chunks').delete(allChunksOf(cameraIdOf(sourceId))),
  ]);
}

/** Puts the whole video in the place of its chunks, or with no video deletes both. */
export async function replaceCamera(sourceId: string, blob: Blob | undefined): Promise<void> {
  const transaction = (await database()).transaction(['images', 'chunks'], 'readwrite');
  await Promise.all([
    deleteCamera(transaction, sourceId),
    blob && transaction.objectStore('images').put({ blob }, cameraIdOf(sourceId)),
    transaction.done,
  ]);
}
