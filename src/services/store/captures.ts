import * as v from 'valibot';
import type { Capture } from '../../core/capture/capture.ts';
import { applyEdit, type Edit } from '../../core/capture/edit.ts';
import { readCapture } from '../../core/capture/read-capture.ts';
import { entryKey, entryOfCapture } from '../../core/library/entry.ts';
import type { PageText } from '../../core/text/page-text.ts';
import { publish } from './changes.ts';
import { database, type StoredImage } from './database.ts';
import { RENDERS } from './renders.ts';
import { publishRevision, putRevised } from './revisions.ts';

const MarkedSchema = v.object({ id: v.string(), shapes: v.pipe(v.array(v.unknown()), v.nonEmpty()) });

export async function loadCapture(id: string): Promise<Capture | undefined> {
  const record = await (await database()).get('captures', id);
  return record === undefined ? undefined : readCapture(record);
}

export async function idsOfMarkedCaptures(): Promise<string[]> {
  const records = await (await database()).getAll('captures');
  return records.flatMap((record) => (v.is(MarkedSchema, record) ? [record.id] : []));
}

export function stillThere(record: unknown): Capture {
  if (record === undefined) throw new Error('This capture has been deleted.');
  return readCapture(record);
}

/** An import announces only an `entry`, so that it starts no upload. */
export async function addCapture(
  capture: Capture,
  image: StoredImage | undefined,
  pageText?: PageText,
  topic: 'capture' | 'entry' = 'capture',
): Promise<void> {
  const transaction = (await database()).transaction(
    ['captures', 'images', 'readings', 'entries'],
    'readwrite',
  );
  await Promise.all([
    pageText && transaction.objectStore('readings').put(pageText, capture.source.id),
    image && transaction.objectStore('images').put(image, capture.source.id),
    transaction.objectStore('entries').add(entryOfCapture(capture), entryKey(capture)),
    transaction.objectStore('captures').add(capture, capture.id),
    transaction.done,
  ]);
  publish({ topic, id: capture.id });
}

/** Applies edits to the stored record rather than overwriting it, so another tab's work survives. */
export async function saveEdits({ id, source }: Capture, edits: readonly Edit[]): Promise<Capture> {
  const transaction = (await database()).transaction(['captures', 'entries', ...RENDERS], 'readwrite');
  const stored = stillThere(await transaction.objectStore('captures').get(id));
  if (stored.source.id !== source.id) throw new Error('Its edits were made permanent in another tab.');
  const edited = { ...edits.reduce(applyEdit, stored), revision: stored.revision + edits.length };
  await Promise.all([putRevised(transaction, edited), transaction.done]);
  publishRevision(id);
  return edited;
}
