import * as v from 'valibot';
import { type Capture, withEditsApplied } from '../../core/capture/capture.ts';
import { applyEdit, type Edit } from '../../core/capture/edit.ts';
import { readCapture } from '../../core/capture/read-capture.ts';
import { entryKey, entryOfCapture } from '../../core/library/entry.ts';
import { uncoveredUrl } from '../../core/redaction/frame-address.ts';
import { withoutHiddenParts } from '../../core/redaction/permanent-edits.ts';
import { setIdOf } from '../../core/steps/picture-id.ts';
import { type PageText, unreadImage } from '../../core/text/page-text.ts';
import { publish } from './changes.ts';
import { database, type StoredImage } from './database.ts';
import { eraseHiddenText } from './permanent-steps.ts';
import { allChunksOf } from './recordings.ts';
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

function stillThere(record: unknown): Capture {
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

/** Swaps the source for `flattened`, which must show exactly this revision, and deletes the original and its text. */
export async function applyEditsPermanently({ id, revision }: Capture, flattened: Blob): Promise<void> {
  const transaction = (await database()).transaction(
    [
      'captures',
      'images',
      'chunks',
      'readings',
      'conversations',
      'transcripts',
      'entries',
      'stepLists',
      'stepLogs',
      ...RENDERS,
    ],
    'readwrite',
  );
  const pageTexts = transaction.objectStore('readings');
  const [captures, images] = [transaction.objectStore('captures'), transaction.objectStore('images')];
  const stored = stillThere(await captures.get(id));
  if (stored.revision !== revision)
    throw new Error('The picture changed meanwhile, so the original was kept. Try again.');
  const setId = setIdOf(id);
  if (setId) await eraseHiddenText(transaction, setId, stored);
  const permanent = {
    ...withEditsApplied(stored, crypto.randomUUID()),
    origin: { ...stored.origin, url: uncoveredUrl(stored) },
  };
  const conversations = transaction.objectStore('conversations');
  const transcripts = transaction.objectStore('transcripts');
  const pageText = await pageTexts.get(stored.source.id);
  const kept = withoutHiddenParts(
    {
      capture: stored,
      pageText: pageText ?? unreadImage(stored.source),
      exchanges: await conversations.get(id),
      transcript: await transcripts.get(stored.source.id),
    },
    permanent,
  );
  await Promise.all([
    conversations.put(kept.exchanges, id),
    pageTexts.delete(stored.source.id),
    pageText && pageTexts.put(kept.pageText, permanent.source.id),
    transcripts.delete(stored.source.id),
    kept.transcript && transcripts.put(kept.transcript, permanent.source.id),
    images.delete(stored.source.id),
    transaction.objectStore('chunks').delete(allChunksOf(stored.source.id)),
    images.put({ blob: flattened }, permanent.source.id),
    putRevised(transaction, permanent),
    transaction.done,
  ]);
  publishRevision(id);
  publish({ topic: 'conversation', id });
  publish({ topic: 'transcript', id });
}
