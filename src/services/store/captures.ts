import type { Capture } from '../../core/capture.ts';
import { applyEdit, type Edit } from '../../core/edit.ts';
import { readCapture } from '../../core/read-capture.ts';
import { publish } from './changes.ts';
import { database, type StoredImage } from './database.ts';

export async function loadCapture(id: string): Promise<Capture | undefined> {
  const record = await (await database()).get('captures', id);
  return record === undefined ? undefined : readCapture(record);
}

export async function addCapture(capture: Capture, image: StoredImage): Promise<void> {
  const transaction = (await database()).transaction(['captures', 'images'], 'readwrite');
  await Promise.all([
    transaction.objectStore('images').put(image, capture.source.id),
    transaction.objectStore('captures').add(capture, capture.id),
    transaction.done,
  ]);
  publish({ topic: 'capture', id: capture.id });
}

/** Applies edits to the stored record rather than overwriting it, so another tab's work survives. */
export async function saveEdits({ id, source }: Capture, edits: readonly Edit[]): Promise<Capture> {
  const transaction = (await database()).transaction('captures', 'readwrite');
  const record = await transaction.store.get(id);
  if (record === undefined) throw new Error('This capture has been deleted.');
  const stored = readCapture(record);
  if (stored.source.id !== source.id) throw new Error('Its edits were made permanent in another tab.');
  const edited = { ...edits.reduce(applyEdit, stored), revision: stored.revision + edits.length };
  await Promise.all([transaction.store.put(edited, id), transaction.done]);
  publish({ topic: 'capture', id });
  return edited;
}
