import * as v from 'valibot';
import { withTag } from '../../core/catalogue/entry.ts';
import { ExchangeSchema } from '../../core/conversation/exchange.ts';
import { FiniteSchema, RectSchema } from '../../core/geometry-schemas.ts';
import { readCapture } from '../../core/read-capture.ts';
import { ReadingSchema } from '../../core/text/reading-schema.ts';
import { addCapture } from './captures.ts';
import { loadConversation, saveExchange } from './conversations.ts';
import { database } from './database.ts';
import { loadDriveRecord, updateDriveRecord } from './drive-records.ts';
import { changeEntry, loadEntry } from './entries.ts';
import { loadImage } from './images.ts';
import { loadScreening, saveScreening } from './screenings.ts';
import { addUpload, loadUpload } from './uploads.ts';

/** Only where the file is. A job or an upload session stays with the computer that began it. */
const LinkSchema = v.object({
  account: v.string(),
  file: v.object({
    id: v.string(),
    link: v.pipe(v.string(), v.startsWith('https://')),
    revision: FiniteSchema,
    checksum: v.optional(v.string()),
    mayBeShared: v.optional(v.boolean()),
    audience: v.optional(v.picklist(['anyone', 'organisation', 'private'])),
  }),
});

const DescriptionSchema = v.object({
  id: v.string(),
  type: v.string(),
  isPinned: v.boolean(),
  drive: v.optional(LinkSchema),
  upload: v.optional(v.object({ name: v.string(), createdAt: FiniteSchema })),
  capture: v.optional(v.unknown()),
  region: v.optional(RectSchema),
  isUnindexed: v.optional(v.boolean()),
  reading: v.optional(ReadingSchema),
  conversation: v.optional(v.array(ExchangeSchema), []),
  screening: v.optional(v.string()),
});

/** All that is stored of an item, hidden parts included. Only a backup may hold it. */
export async function loadWholeItem(
  id: string,
): Promise<{ description: v.InferOutput<typeof DescriptionSchema>; content: Blob }> {
  const store = await database();
  const [entry, upload, capture, link] = await Promise.all([
    loadEntry(id),
    loadUpload(id),
    store.get('captures', id),
    loadDriveRecord(id),
  ]);
  // A record that this version cannot read is copied as it is.
  const sourceId = (capture as { source?: { id?: string } } | undefined)?.source?.id ?? id;
  const image = await loadImage(sourceId);
  const content = upload?.blob ?? image?.blob;
  if (!content) throw new Error('Its content is missing from the browser’s storage.');
  const description = {
    id,
    type: content.type,
    isPinned: entry?.tags.includes('pinned') ?? false,
    drive: v.is(LinkSchema, link) ? v.parse(LinkSchema, link) : undefined,
    upload: upload && { name: upload.name, createdAt: upload.createdAt },
    capture,
    region: image?.region,
    isUnindexed: image?.isUnindexed,
    reading: await store.get('readings', sourceId),
    conversation: [...(await loadConversation(id))],
    screening: await loadScreening(id),
  };
  return { description, content };
}

/** Says whether it was added. An item that is already here is left as it is. */
export async function addWholeItem(described: unknown, unpack: () => Promise<Blob>): Promise<boolean> {
  const {
    id,
    type,
    isPinned,
    drive,
    upload,
    capture,
    region,
    isUnindexed,
    reading,
    screening,
    conversation,
  } = v.parse(DescriptionSchema, described);
  const here = await loadEntry(id);
  if (here?.deletion?.here)
    await changeEntry(id, (entry) => withTag({ ...entry, deletion: undefined }, 'binned', false));
  if (here) return here.deletion?.here ?? false;
  const blob = new Blob([await unpack()], { type });
  // These go first, so that the outbox never sees the item without them.
  if (drive) await updateDriveRecord(id, () => drive);
  if (screening !== undefined) await saveScreening(id, screening);
  if (upload) await addUpload(id, { ...upload, blob });
  else await addCapture({ ...readCapture(capture), id }, { blob, region, isUnindexed }, reading, 'entry');
  for (const exchange of conversation) await saveExchange(id, exchange);
  if (isPinned) await changeEntry(id, (entry) => withTag(entry, 'pinned'));
  return true;
}
