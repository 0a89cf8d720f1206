import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { anyBackground, anyRect, anyShape } from '../../../tests/support/arbitraries.ts';
import { ExchangeSchema } from '../../core/assistant/exchange.ts';
import { newCapture } from '../../core/capture/capture.ts';
import { accessOf, whoCanOpen } from '../../core/drive/access.ts';
import { DriveRecordSchema, mayAutoSave } from '../../core/drive/record.ts';
import { isExpired, withDeletion, withTag } from '../../core/library/entry.ts';
import { PageTextSchema } from '../../core/text/page-text-schema.ts';
import { BACKUP_VERSION, exportBackupItem, importBackupItem } from './backup-items.ts';
import { addCapture, saveEdits } from './captures.ts';
import { saveExchange } from './conversations.ts';
import { database } from './database.ts';
import { deleteItem } from './delete-item.ts';
import { dropDriveRecord, loadDriveRecord, updateDriveRecord } from './drive-records.ts';
import { changeEntry, loadEntry } from './entries.ts';
import { addUpload } from './uploads.ts';

const DAY_MS = 86_400_000;
const FILE = { id: 'file', link: 'https://drive.test/file', revision: 0 };

/** Values are made from the schema itself, so a field that is added to it is tested too. */
function anyOf(schema) {
  const required = (check) => schema.pipe?.find(({ type }) => type === check)?.requirement;
  const prefix = required('starts_with') ?? '';
  return {
    object: () =>
      fc.record(
        Object.fromEntries(Object.entries(schema.entries).map(([key, entry]) => [key, anyOf(entry)])),
      ),
    optional: () => fc.option(anyOf(schema.wrapped), { nil: undefined }),
    array: () => fc.array(anyOf(schema.item), { maxLength: 3 }),
    picklist: () => fc.constantFrom(...schema.options),
    literal: () => fc.constant(schema.literal),
    string: () => fc.string({ unit: 'grapheme' }).map((text) => prefix + text),
    number: () => fc.integer({ min: Math.ceil(required('min_value') ?? 0), max: required('max_value') }),
    boolean: () => fc.boolean(),
  }[schema.type]();
}

/** Every record of every store, except for the time of the import and the count of changes that guards indexing. */
async function dumpDatabase() {
  const db = await database();
  const readable = async (record) => {
    if (record.blob) return { ...record, blob: [record.blob.type, await record.blob.text()] };
    return record.tags
      ? { ...record, importedAt: undefined, changes: undefined, tags: record.tags.toSorted() }
      : record;
  };
  const dump = {};
  for (const name of db.objectStoreNames)
    dump[name] = await Promise.all((await db.getAll(name)).map(readable));
  return dump;
}

async function exportItem(id) {
  const { description, content } = await exportBackupItem(id);
  const text = JSON.stringify(description);
  return {
    text,
    restore: (version = BACKUP_VERSION) => importBackupItem(JSON.parse(text), version, async () => content),
  };
}

const erase = (id) => Promise.all([deleteItem(id), dropDriveRecord(id)]);

async function storedUpload(drive, createdAt = Date.now()) {
  const id = crypto.randomUUID();
  await addUpload(id, { name: 'notes.txt', createdAt, blob: new Blob(['Notes']) });
  await updateDriveRecord(id, () => drive);
  return id;
}

test('export then import gives back every record whole', () => {
  const settled = anyOf(DriveRecordSchema).map(({ wanted, failure, upload, ...record }) => ({
    ...record,
    file: record.file && { ...record.file, approved: undefined },
  }));
  const anyItem = fc.record({
    isUpload: fc.boolean(),
    isPinned: fc.boolean(),
    title: fc.string({ unit: 'grapheme' }),
    drive: settled,
    marks: fc.record(
      {
        crop: fc.option(anyRect()),
        shapes: fc.array(anyShape(), { maxLength: 3 }),
        background: anyBackground,
      },
      { requiredKeys: ['crop', 'shapes'] },
    ),
    region: fc.option(anyRect(), { nil: undefined }),
    reading: fc.option(anyOf(PageTextSchema), { nil: undefined }),
    conversation: fc.uniqueArray(anyOf(ExchangeSchema), { selector: ({ id }) => id, maxLength: 2 }),
    screening: fc.option(fc.string(), { nil: undefined }),
  });
  const property = fc.asyncProperty(anyItem, async (item) => {
    const [id, blob] = ['item', new Blob([item.title], { type: 'image/png' })];
    await erase(id);
    if (item.isUpload) await addUpload(id, { name: item.title, createdAt: 5, blob });
    else {
      const source = { id: 'source', width: 400, height: 300, scale: 2 };
      const capture = {
        ...newCapture(id, source, { title: item.title, url: 'https://a.test/' }),
        ...item.marks,
      };
      await addCapture(capture, { blob, region: item.region }, item.reading);
      for (const exchange of item.conversation) await saveExchange(id, exchange);
      if (item.screening !== undefined) await saveEdits(capture, [], item.screening);
    }
    await updateDriveRecord(id, () => item.drive);
    await changeEntry(id, (entry) => withTag(entry, 'pinned', item.isPinned));

    const [before, { restore }] = [await dumpDatabase(), await exportItem(id)];
    await erase(id);
    expect(Object.values(await dumpDatabase()).flat()).toEqual([]);
    expect(await restore()).toBe(true);
    expect(await dumpDatabase()).toEqual(before);
  });
  return fc.assert(property);
});

test('a backup holds no upload session, and restores a job only if it is a deletion', () =>
  fc.assert(
    fc.asyncProperty(anyOf(DriveRecordSchema), async (drive) => {
      const id = await storedUpload(drive);
      const { text, restore } = await exportItem(id);
      await erase(id).then(() => restore());
      const { wanted, file, discarded } = await loadDriveRecord(id);
      expect(JSON.parse(text).drive.upload?.session).toBeUndefined();
      expect([wanted, file?.approved, discarded]).toEqual([
        drive.isWithheld ? drive.wanted : undefined,
        undefined,
        drive.discarded,
      ]);
    }),
  ));

test.each([{}, { account: 'user@example.com', file: FILE }])(
  'an item of a version 1 backup waits for a click: %j',
  async (drive) => {
    const id = await storedUpload(drive);
    const { restore } = await exportItem(id);
    await erase(id).then(() => restore(1));
    const restored = await loadDriveRecord(id);
    expect(restored).toMatchObject(drive);
    expect(mayAutoSave({ savesAutomatically: true }, restored)).toBe(false);
  },
);

test.each([false, true])(
  'a file whose folder is unknown is not called private (refused: %s)',
  (isRefused) => {
    expect(whoCanOpen({ ...FILE, audience: 'private', access: accessOf(FILE), isRefused })).not.toMatch(
      /private|only you/i,
    );
  },
);

test('the retention period counts from the import', async () => {
  const id = await storedUpload({}, Date.now() - 100 * DAY_MS);
  const expiresIn = async (days) => isExpired(await loadEntry(id), Date.now() + (days - 30) * DAY_MS);
  expect(await expiresIn(0)).toBe(true);
  const { restore } = await exportItem(id);
  await erase(id).then(() => restore());
  expect([await expiresIn(29), await expiresIn(31)]).toEqual([false, true]);
});

test('neither an import nor retention cancels a deletion from Drive', async () => {
  const id = await storedUpload({ file: FILE });
  const { restore } = await exportItem(id);
  await changeEntry(id, (entry) => withDeletion(entry, { here: true, inDrive: true }, 1));
  await restore();
  expect((await loadEntry(id)).deletion).toEqual({ here: false, inDrive: true, at: 1 });
  expect(isExpired(await loadEntry(id), Number.POSITIVE_INFINITY)).toBe(false);

  const deleting = { wanted: 0, isWithheld: true, discarded: [FILE.id] };
  await Promise.all([deleteItem(id), updateDriveRecord(id, () => deleting)]);
  await restore();
  expect(await loadDriveRecord(id)).toEqual(deleting);
});

test('an import that fails at its last write stores nothing, so importing again brings all of the item', async () => {
  const id = 'interrupted';
  const capture = newCapture(id, { id, width: 4, height: 3, scale: 1 }, { title: 'A', url: '' });
  const exposure = { area: { x: 0, y: 0, width: 4, height: 3 }, covered: [] };
  await addCapture(capture, { blob: new Blob(['pixels']) });
  await saveExchange(id, {
    id: '1',
    mode: 'Ask',
    question: 'Why?',
    answer: 'So.',
    state: 'answered',
    exposure,
  });
  await changeEntry(id, (entry) => withTag(entry, 'pinned'));
  const { restore } = await exportItem(id);
  await erase(id);
  const empty = await dumpDatabase();

  const { put } = IDBObjectStore.prototype;
  const failing = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...input) {
    if (this.name === 'conversations') throw new Error('The tab was closed.');
    return put.apply(this, input);
  });
  await expect(restore()).rejects.toThrow('The tab was closed.');
  failing.mockRestore();
  expect(await dumpDatabase()).toEqual(empty);

  expect(await restore()).toBe(true);
  expect(await loadEntry(id)).toMatchObject({
    tags: expect.arrayContaining(['pinned']),
    importedAt: expect.any(Number),
  });
  expect(await (await database()).get('conversations', id)).toHaveLength(1);
});
