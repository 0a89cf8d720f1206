import * as v from 'valibot';
import { ExchangeSchema } from '../../core/assistant/exchange.ts';
import { readItem, toRecord } from '../../core/capture/read-capture.ts';
import { DriveRecordSchema, withoutPendingUpload } from '../../core/drive/record.ts';
import { FiniteSchema, RectSchema } from '../../core/geometry/schemas.ts';
import { type Entry, entryKey, entryOfCapture, withoutDeletion, withTag } from '../../core/library/entry.ts';
import { TranscriptSchema } from '../../core/speech/transcript-schema.ts';
import { PageTextSchema } from '../../core/text/page-text-schema.ts';
import { BackupStepsSchema, exportSteps, importSteps } from './backup-steps.ts';
import { cameraIdOf } from './camera.ts';
import { publish } from './changes.ts';
import { loadConversation } from './conversations.ts';
import type { WriteTransaction } from './database.ts';
import { database } from './database.ts';
import { loadDriveRecord } from './drive-records.ts';
import { changeEntry, loadEntry } from './entries.ts';
import { loadImage } from './images.ts';
import { loadSecretScan } from './secret-scans.ts';
import { entryOfUpload, loadUpload } from './uploads.ts';

export const BACKUP_VERSION = 2;

const DescriptionSchema = v.object({
  id: v.string(),
  type: v.string(),
  isPinned: v.boolean(),
  drive: v.optional(DriveRecordSchema),
  upload: v.optional(v.object({ name: v.string(), createdAt: FiniteSchema })),
  capture: v.optional(v.unknown()),
  region: v.optional(RectSchema),
  isUnindexed: v.optional(v.boolean()),
  /** This many bytes at the end of the content are the camera's video. */
  cameraBytes: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
  reading: v.optional(PageTextSchema),
  conversation: v.optional(v.array(ExchangeSchema), []),
  transcript: v.optional(TranscriptSchema),
  screening: v.optional(v.string()),
  steps: v.optional(BackupStepsSchema),
});

type Description = v.InferOutput<typeof DescriptionSchema>;

/** Version 1 did not record whether the user had deleted an item from Drive, so its items wait for a click. */
function migrate(item: Description, version: number): Description {
  return version === 1 ? { ...item, drive: { ...item.drive, isWithheld: true } } : item;
}

const markImported = (entry: Entry): Entry => ({ ...entry, importedAt: Date.now() });

/** All that is stored of an item, hidden parts included. Only a backup may hold it. */
export async function exportBackupItem(id: string): Promise<{ description: Description; content: Blob }> {
  const store = await database();
  const [entry, upload, capture, drive] = await Promise.all([
    loadEntry(id),
    loadUpload(id),
    store.get('captures', id),
    loadDriveRecord(id),
  ]);
  // A record that this version cannot read is copied as it is.
  const sourceId = (capture as { source?: { id?: string } } | undefined)?.source?.id ?? id;
  const image = await loadImage(sourceId);
  const set = await exportSteps(id);
  const content = upload?.blob ?? image?.blob ?? set?.content;
  if (!content) throw new Error('Its content is missing from the browser’s storage.');
  const camera = (await loadImage(cameraIdOf(sourceId)))?.blob;
  const description = {
    id,
    type: content.type,
    isPinned: entry?.tags.includes('pinned') ?? false,
    drive: withoutPendingUpload(drive),
    upload: upload && { name: upload.name, createdAt: upload.createdAt },
    capture,
    region: image?.region,
    isUnindexed: image?.isUnindexed,
    cameraBytes: camera?.size,
    reading: await store.get('readings', sourceId),
    conversation: [...(await loadConversation(id))],
    transcript: await store.get('transcripts', sourceId),
    screening: await loadSecretScan(id),
    steps: set?.steps,
  };
  return { description, content: camera ? new Blob([content, camera]) : content };
}

/** Writes an item's own records, and returns its entry for the library. */
async function putContent(
  transaction: WriteTransaction,
  described: Description,
  content: Blob,
): Promise<Entry> {
  const { id, upload, region, isUnindexed, reading, transcript, steps, cameraBytes = 0 } = described;
  const blob = content.slice(0, content.size - cameraBytes, described.type);
  if (upload) {
    await transaction.objectStore('uploads').add({ ...upload, blob }, id);
    return entryOfUpload(id, upload);
  }
  const item = { ...readItem(described.capture), id };
  await transaction.objectStore('captures').add(toRecord(item), id);
  if (item.kind === 'steps') {
    await importSteps(transaction, id, v.parse(BackupStepsSchema, steps), blob);
    return entryOfCapture(item);
  }
  const images = transaction.objectStore('images');
  await Promise.all([
    images.put({ blob, region, isUnindexed }, item.source.id),
    cameraBytes > 0 &&
      images.put({ blob: content.slice(blob.size, content.size, 'video/webm') }, cameraIdOf(item.source.id)),
    reading && transaction.objectStore('readings').put(reading, item.source.id),
    transcript && transaction.objectStore('transcripts').put(transcript, item.source.id),
  ]);
  return entryOfCapture(item);
}

async function putItem(transaction: WriteTransaction, described: Description, content: Blob): Promise<void> {
  const { id, isPinned, conversation, screening, drive = {} } = described;
  const entry = markImported(withTag(await putContent(transaction, described, content), 'pinned', isPinned));
  // A job that outlived the item is still deleting its Drive file or warning of it, and is newer than the backup.
  const job = await transaction.objectStore('drive').get(id);
  const keepsJob = job?.wanted !== undefined || job?.leftBehind;
  await transaction.objectStore('entries').add(entry, entryKey(entry));
  if (!keepsJob) await transaction.objectStore('drive').put(withoutPendingUpload(drive), id);
  if (screening !== undefined) await transaction.objectStore('screenings').put(screening, id);
  if (conversation.length > 0) await transaction.objectStore('conversations').put(conversation, id);
}

/** Restores an item from a backup, and says whether it was added. An item that is already here is left as it is. */
export async function importBackupItem(
  description: unknown,
  version: number,
  unpack: () => Promise<Blob>,
): Promise<boolean> {
  const item = migrate(v.parse(DescriptionSchema, description), version);
  const { id } = item;
  const existing = await loadEntry(id);
  if (existing?.deletion?.here) {
    await changeEntry(id, (entry) => markImported(withoutDeletion(entry, { here: true, inDrive: false })));
    return true;
  }
  if (existing) return false;

  const content = await unpack();
  // One transaction, because a second import skips an item that is here, and so could never complete a partial one.
  const db = await database();
  const transaction = db.transaction([...db.objectStoreNames], 'readwrite');
  const writing = putItem(transaction, item, content).catch((error: unknown) => {
    // A failed request has aborted the transaction already, but an error of ours has not.
    if (!transaction.error) transaction.abort();
    throw error;
  });
  await Promise.all([writing, transaction.done]);
  // The topic `capture` would start an upload.
  publish({ topic: 'entry', id });
  publish({ topic: 'drive', id });
  return true;
}
