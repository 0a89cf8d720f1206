import 'fake-indexeddb/auto';
import { expect, test, vi } from 'vitest';
import { diffMarks } from '../../core/capture/edit.ts';
import { gapSentences } from '../../core/gaps/describe.ts';
import { redactSteps } from '../../core/redaction/steps.ts';
import { BLUR_LOOKS } from '../../core/shapes/shape.ts';
import { BACKUP_VERSION, exportBackupItem, importBackupItem } from './backup-items.ts';
import { loadCapture, loadItem, saveEdits } from './captures.ts';
import { database } from './database.ts';
import { deleteItem } from './delete-item.ts';
import { deleteStepPicture } from './delete-step-picture.ts';
import { dropDriveRecord } from './drive-records.ts';
import { findEntries } from './entries.ts';
import { applyStepEditsPermanently } from './permanent-steps.ts';
import { loadSnapshot } from './snapshot.ts';
import { addStepPicture } from './step-pictures.ts';
import {
  appendLog,
  changeStepList,
  createStepSet,
  dropLogEntries,
  loadLog,
  loadStepList,
  saveStep,
} from './steps.ts';

const ENVIRONMENT = {
  browser: 'Chrome',
  system: 'Linux',
  window: { width: 9, height: 9 },
  url: 'https://a.test/',
};
const SIZE = { width: 200, height: 100, scale: 1 };
const BLUR = {
  id: 'blur',
  kind: 'blur',
  points: [
    { x: 0, y: 0 },
    { x: 100, y: 20 },
  ],
  style: { colour: '#000000', width: 2, filled: false, textSize: 16, look: BLUR_LOOKS[0] },
};
const message = (at, text = 'tick') => ({ kind: 'console', id: `c${at}`, at, level: 'log', text });
const typing = (id, text, pictureId?) => ({
  id,
  at: 1,
  pictureId,
  action: { kind: 'type', text, target: { name: 'City', role: 'textbox', locators: [], frames: [] } },
});

async function recorded() {
  const { id } = await createStepSet(crypto.randomUUID(), { title: 'Trip to Oslo', url: '' }, ENVIRONMENT);
  const pictures = [];
  for (const text of ['Oslo', 'Bergen']) {
    const pageText = { fragments: [{ text, lead: '\n', x: 5, y: 2, width: 60, height: 16 }], unread: [] };
    const blob = new Blob([`picture ${pictures.length}`], { type: 'image/png' });
    const picture = await addStepPicture(id, { blob, size: SIZE, shapes: [], pageText });
    await saveStep(id, typing(`step${pictures.length}`, text, picture.id));
    pictures.push(picture);
  }
  await appendLog(id, [message(2, 'Saved Oslo')]);
  return { id, pictures };
}

const blur = (picture) => saveEdits(picture, [diffMarks(picture, { ...picture, shapes: [BLUR] })]);

const flatten = async () => new Blob(['flat']);

const viewOf = async (id) => redactSteps(await loadSnapshot(id));

/** Every record but the library's entries, which the library makes again. */
async function dump() {
  const db = await database();
  const readable = async (record) => (record.blob ? [record.blob.type, await record.blob.text()] : record);
  const names = [...db.objectStoreNames].filter((name) => !['entries', 'drive'].includes(name));
  return Promise.all(names.map(async (name) => Promise.all((await db.getAll(name)).map(readable))));
}

test('a set is one item, and a blur in one picture revises it and masks its text', async () => {
  const { id, pictures } = await recorded();
  const before = await loadItem(id);
  await blur(pictures[0]);
  const [capture, view] = [await loadItem(id), await viewOf(id)];
  expect(capture.revision).toBe(before.revision + 1);
  expect(await findEntries([], undefined, 9)).toMatchObject([
    { id, kind: 'steps', revision: capture.revision },
  ]);
  expect(view.steps.map(({ sentence }) => sentence)).toEqual([
    'Type [hidden] in City',
    'Type Bergen in City',
  ]);
  expect(view.log[0].text).toBe('Saved [hidden]');
  expect(view.publicOrigin.title).toBe('');
  await deleteItem(id);
});

test('making a blur permanent erases its word, and spares a picture without edits', async () => {
  const { id, pictures } = await recorded();
  await blur(pictures[0]);
  await applyStepEditsPermanently(id, flatten);
  expect(JSON.stringify(await dump())).not.toMatch(/oslo/i);
  expect((await loadStepList(id)).steps[1].action.text).toBe('Bergen');
  expect(await loadCapture(pictures[1].id)).toEqual(pictures[1]);
  await deleteItem(id);
  expect((await dump()).flat()).toEqual([]);
});

test('making edits permanent can stop midway with no word unmasked, and then discards every original', async () => {
  const { id, pictures } = await recorded();
  for (const picture of pictures) await blur(picture);
  const failingSecond = vi.fn().mockImplementationOnce(flatten).mockRejectedValue(new Error('No memory'));
  await expect(applyStepEditsPermanently(id, failingSecond)).rejects.toThrow('No memory');
  expect(JSON.stringify(await viewOf(id))).not.toMatch(/oslo|bergen/i);
  await applyStepEditsPermanently(id, flatten);
  expect(JSON.stringify(await dump())).not.toMatch(/oslo|bergen|picture \d/i);
  await deleteItem(id);
});

test('a backup brings a set back whole, and a cut one stores nothing', async () => {
  const { id, pictures } = await recorded();
  await blur(pictures[0]);
  const [before, { description, content }] = [await dump(), await exportBackupItem(id)];
  const restore = (blob) =>
    importBackupItem(JSON.parse(JSON.stringify(description)), BACKUP_VERSION, async () => blob);
  await Promise.all([deleteItem(id), dropDriveRecord(id)]);
  await expect(restore(content.slice(1))).rejects.toThrow('damaged');
  expect((await dump()).flat()).toEqual([]);
  await restore(content);
  expect(await dump()).toEqual(before);
  await deleteItem(id);
});

test('past the limits the oldest entries and the newest steps go, and the list says so', async () => {
  const { id } = await recorded();
  const request = {
    kind: 'fetch',
    id: 'r',
    at: 0,
    method: 'GET',
    url: '/',
    status: 200,
    milliseconds: 1,
    hasFailed: false,
  };
  await appendLog(id, [request, ...Array.from({ length: 2001 }, (_, index) => message(index + 10))]);
  const log = await loadLog(id);
  expect([log.length, log[0].id, log[1].id]).toEqual([2001, 'r', 'c11']);
  expect(await dropLogEntries(id, ['r'])).toEqual([request]);
  expect(await loadLog(id)).toHaveLength(2000);

  for (let index = 0; index < 300; index++) await saveStep(id, typing(`more${index}`, 'x'));
  const { steps } = await saveStep(id, typing('step0', 'Replaced'));
  expect([steps.length, steps[0].action.text]).toEqual([300, 'Replaced']);
  expect(gapSentences((await loadItem(id)).gaps)).toEqual([
    'Only the last 2,000 console entries were kept.',
    'A recording holds up to 300 steps, so this one ended there.',
  ]);
});

test("a deleted step's picture is in no backup, and its blurred word stays hidden", async () => {
  const { id, pictures } = await recorded();
  await blur(pictures[0]);
  expect(await deleteStepPicture(id, pictures[0].id), 'a step still shows it').toBeUndefined();
  await changeStepList(id, (list) => ({ ...list, steps: list.steps.slice(1) }));
  await deleteStepPicture(id, pictures[0].id);
  const { description, content } = await exportBackupItem(id);
  expect(await content.text()).toBe('picture 1');
  await Promise.all([deleteItem(id), dropDriveRecord(id)]);
  await importBackupItem(JSON.parse(JSON.stringify(description)), BACKUP_VERSION, async () => content);
  await blur(pictures[1]);
  await applyStepEditsPermanently(id, flatten);
  expect((await viewOf(id)).log[0].text).toBe('Saved [hidden]');
  await deleteItem(id);
});
