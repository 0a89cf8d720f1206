import { type Click, MAX_CLICKS } from '../../core/recording/clicks.ts';
import { database, type Recording, type RecordingChunk } from './database.ts';

/**
 * A placeholder chunk reserves space, so that a recording that fills the disk can still be added to the
 * library.
 */
const RESERVED_SPACE = { index: -1, bytes: 2 ** 21 };

const chunkRange = (id: string, first: number): IDBKeyRange => IDBKeyRange.bound([id, first], [id, Infinity]);

export const allChunksOf = (id: string): IDBKeyRange => chunkRange(id, RESERVED_SPACE.index);

export async function beginRecording(id: string, recording: Recording): Promise<void> {
  const transaction = (await database()).transaction(['recordings', 'chunks'], 'readwrite');
  const reserve = { blob: new Blob([new Uint8Array(RESERVED_SPACE.bytes)]), seconds: 0 };
  await Promise.all([
    transaction.objectStore('recordings').add(recording, id),
    transaction.objectStore('chunks').add(reserve, [id, RESERVED_SPACE.index]),
    transaction.done,
  ]);
}

export async function addChunk(id: string, index: number, chunk: RecordingChunk): Promise<void> {
  await (await database()).add('chunks', chunk, [id, index]);
}

/** Each click is stored at once, so that a recovered clip has it too. */
export async function addClick(id: string, click: Click): Promise<void> {
  const { store, done } = (await database()).transaction('recordings', 'readwrite');
  const recording = await store.get(id);
  const clicks = [...(recording?.clicks ?? []), click];
  await Promise.all([
    recording && clicks.length <= MAX_CLICKS && store.put({ ...recording, clicks }, id),
    done,
  ]);
}

export async function freeReserve(id: string): Promise<void> {
  await (await database()).delete('chunks', [id, RESERVED_SPACE.index]);
}

export async function unfinishedRecordings(): Promise<string[]> {
  return (await database()).getAllKeys('recordings');
}

export async function loadRecording(id: string): Promise<Recording | undefined> {
  return (await database()).get('recordings', id);
}

/** Joins all the chunks into one Blob. It only refers to them on disk, so it uses no memory. */
export async function joinChunks(id: string): Promise<RecordingChunk | undefined> {
  const chunks = await (await database()).getAll('chunks', chunkRange(id, 0));
  const last = chunks.at(-1);
  const parts = chunks.map(({ blob }) => blob);
  return last && { blob: new Blob(parts, { type: 'video/webm' }), seconds: last.seconds };
}

/** Removes the unfinished recording. Its chunks are kept only if they are the clip's sole copy. */
export async function endRecording(id: string): Promise<void> {
  const transaction = (await database()).transaction(
    ['recordings', 'chunks', 'captures', 'images'],
    'readwrite',
  );
  const has = (store: 'captures' | 'images'): Promise<number> => transaction.objectStore(store).count(id);
  const areChunksNeeded = (await has('captures')) && !(await has('images'));
  await Promise.all([
    transaction.objectStore('recordings').delete(id),
    areChunksNeeded || transaction.objectStore('chunks').delete(allChunksOf(id)),
    transaction.done,
  ]);
}
