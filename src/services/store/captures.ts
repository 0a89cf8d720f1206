import * as v from 'valibot';
import type { Capture, Clip, Item } from '../../core/capture/capture.ts';
import { applyEdit, type Edit } from '../../core/capture/edit.ts';
import { readCapture, readItem, toRecord } from '../../core/capture/read-capture.ts';
import { entryKey, entryOfCapture } from '../../core/library/entry.ts';
import type { PageText } from '../../core/text/page-text.ts';
import { publish } from './changes.ts';
import { database, type StoredImage } from './database.ts';
import { RENDERS } from './renders.ts';
import { publishRevision, putRevised } from './revisions.ts';

const MarkedSchema = v.object({ id: v.string(), shapes: v.pipe(v.array(v.unknown()), v.nonEmpty()) });

export async function loadItem(id: string): Promise<Item | undefined> {
  const record = await (await database()).get('captures', id);
  return record === undefined ? undefined : readItem(record);
}

/** Undefined also for a set of steps. */
export async function loadCapture(id: string): Promise<Capture | undefined> {
  const item = await loadItem(id);
  return item?.kind === 'steps' ? undefined : item;
}

/** Undefined unless the item is a clip. */
export async function loadClip(id: string): Promise<Clip | undefined> {
  const item = await loadItem(id);
  return item?.kind === 'clip' ? item : undefined;
}

export async function idsOfMarkedCaptures(): Promise<string[]> {
  const records = await (await database()).getAll('captures');
  return records.flatMap((record) => (v.is(MarkedSchema, record) ? [record.id] : []));
}

export const DELETED = 'This capture has been deleted.';

export function stillThere<T>(found: T | undefined): T {
  if (found === undefined) throw new Error(DELETED);
  return found;
}

export async function addCapture(
  capture: Capture,
  image: StoredImage | undefined,
  pageText?: PageText,
): Promise<void> {
  const transaction = (await database()).transaction(
    ['captures', 'images', 'readings', 'entries'],
    'readwrite',
  );
  await Promise.all([
    pageText && transaction.objectStore('readings').put(pageText, capture.source.id),
    image && transaction.objectStore('images').put(image, capture.source.id),
    transaction.objectStore('entries').add(entryOfCapture(capture), entryKey(capture)),
    transaction.objectStore('captures').add(toRecord(capture), capture.id),
    transaction.done,
  ]);
  publish({ topic: 'capture', id: capture.id });
}

/**
 * Applies edits to the stored record rather than overwriting it, so another tab's work survives. `secretScan` is the
 * summary of an automatic search that made these edits. It is stored with them, so that neither can be lost alone.
 */
export async function saveEdits(
  { id, source }: Capture,
  edits: readonly Edit[],
  secretScan?: string,
): Promise<Capture> {
  const transaction = (await database()).transaction(
    ['captures', 'entries', 'screenings', ...RENDERS],
    'readwrite',
  );
  const stored = readCapture(stillThere(await transaction.objectStore('captures').get(id)));
  if (stored.source.id !== source.id) throw new Error('Its edits were made permanent in another tab.');
  const edited = { ...edits.reduce(applyEdit, stored), revision: stored.revision + edits.length };
  await Promise.all([
    edits.length > 0 && putRevised(transaction, edited),
    secretScan !== undefined && transaction.objectStore('screenings').put(secretScan, id),
    transaction.done,
  ]);
  if (edits.length > 0) publishRevision(id);
  if (secretScan !== undefined) publish({ topic: 'secret-scan', id });
  return edited;
}
