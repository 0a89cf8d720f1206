import * as v from 'valibot';
import { ExchangeSchema } from '../../core/assistant/exchange.ts';
import { readCapture } from '../../core/capture/read-capture.ts';
import { DriveRecordSchema, withoutPendingUpload } from '../../core/drive/record.ts';
import { FiniteSchema, RectSchema } from '../../core/geometry/schemas.ts';
import { type Entry, withoutDeletion, withTag } from '../../core/library/entry.ts';
import { TranscriptSchema } from '../../core/speech/transcript-schema.ts';
import { PageTextSchema } from '../../core/text/page-text-schema.ts';
import { BackupStepsSchema, exportSteps, importSteps } from './backup-steps.ts';
import { cameraIdOf, replaceCamera } from './camera.ts';
import { addCapture } from './captures.ts';
import { loadConversation, saveExchange } from './conversations.ts';
import { database } from './database.ts';
import { loadDriveRecord, updateDriveRecord } from './drive-records.ts';
import { changeEntry, loadEntry } from './entries.ts';
import { loadImage } from './images.ts';
import { loadSecretScan, saveSecretScan } from './secret-scans.ts';
import { changeTranscript } from './transcripts.ts';
import { addUpload, loadUpload } from './uploads.ts';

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

/** Restores an item from a backup, and says whether it was added. An item that is already here is left as it is. */
export async function importBackupItem(
  description: unknown,
  version: number,
  unpack: () => Promise<Blob>,
): Promise<boolean> {
  const item = migrate(v.parse(DescriptionSchema, description), version);
  const { id, upload, region, isUnindexed, transcript, cameraBytes = 0 } = item;
  const existing = await loadEntry(id);
  if (existing?.deletion?.here) {
    await changeEntry(id, (entry) => markImported(withoutDeletion(entry, { here: true, inDrive: false })));
    return true;
  }
  if (existing) return false;

  const content = await unpack();
  const blob = content.slice(0, content.size - cameraBytes, item.type);
  // These are stored first, so that the outbox never sees the item without them. A job that outlived the item is
  // still deleting its Drive file or warning of it, and is newer than the backup.
  await updateDriveRecord(id, (stored) =>
    stored.wanted === undefined && !stored.leftBehind ? withoutPendingUpload(item.drive ?? {}) : stored,
  );
  if (item.screening !== undefined) await saveSecretScan(id, item.screening);
  if (upload) await addUpload(id, { ...upload, blob });
  else {
    const capture = { ...readCapture(item.capture), id };
    if (cameraBytes)
      await replaceCamera(capture.source.id, content.slice(blob.size, content.size, 'video/webm'));
    if (item.steps) await importSteps(id, item.steps, blob);
    await addCapture(capture, item.steps ? undefined : { blob, region, isUnindexed }, item.reading, 'entry');
    if (transcript) await changeTranscript(capture, () => transcript);
  }
  await changeEntry(id, (entry) => markImported(withTag(entry, 'pinned', item.isPinned)));
  for (const exchange of item.conversation) await saveExchange(id, exchange);
  return true;
}
