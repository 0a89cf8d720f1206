import { database, type Recording, type RecordingChunk } from './database.ts';

/** Room that is set aside, so that a recording which fills the storage can still be listed. */
const RESERVE = { index: -1, bytes: 2 ** 21 };

const indexes = (id: string, first: number): IDBKeyRange => IDBKeyRange.bound([id, first], [id, Infinity]);

export const allChunksOf = (id: string): IDBKeyRange => indexes(id, RESERVE.index);

export async function beginRecording(id: string, recording: Recording): Promise<void> {
  const transaction = (await database()).transaction(['recordings', 'chunks'], 'readwrite');
  const reserve = { blob: new Blob([new Uint8Array(RESERVE.bytes)]), seconds: 0 };
  await Promise.all([
    transaction.objectStore('recordings').add(recording, id),
    transaction.objectStore('chunks').add(reserve, [id, RESERVE.index]),
    transaction.done,
  ]);
}

export async function addChunk(id: string, index: number, chunk: RecordingChunk): Promise<void> {
  await (await database()).add('chunks', chunk, [id, index]);
}

export async function freeReserve(id: string): Promise<void> {
  await (await database()).delete('chunks', [id, RESERVE.index]);
}

export async function unfinishedRecordings(): Promise<string[]> {
  return (await database()).getAllKeys('recordings');
}

export async function loadRecording(id: string): Promise<Recording | undefined> {
  return (await database()).get('recordings', id);
}

/** All the chunks as one. It only refers to them on disk, so it costs no memory. */
export async function joinChunks(id: string): Promise<RecordingChunk | undefined> {
  const chunks = await (await database()).getAll('chunks', indexes(id, 0));
  const last = chunks.at(-1);
  const parts = chunks.map(({ blob }) => blob);
  return last && { blob: new Blob(parts, { type: 'video/webm' }), seconds: last.seconds };
}

/** The chunks stay only if they are a clip's sole copy. */
export async function endRecording(id: string): Promise<void> {
  const transaction = (await database()).transaction(
    ['recordings', 'chunks', 'captures', 'images'],
    'readwrite',
  );
  const has = (store: 'captures' | 'images'): Promise<number> => transaction.objectStore(store).count(id);
  const areNeeded = (await has('captures')) && !(await has('images'));
  await Promise.all([
    transaction.objectStore('recordings').delete(id),
    areNeeded || transaction.objectStore('chunks').delete(allChunksOf(id)),
    transaction.done,
  ]);
}
