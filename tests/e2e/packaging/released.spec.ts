// What users stored with a release must open, whole, in every later one. The files in released/ never change.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { restoreLibrary } from '../../support/stored-library.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  captureOf,
  chooseFromMenu,
  copiedText,
  downloadFrom,
  editorAfter,
  exported,
  openSettings,
  storedRecords,
} from '../../support/user/basics.ts';
import { cardOf, chooseFiles, openLibrary, titlesIn } from '../../support/user/library.ts';
import { readVideo } from '../../support/user/recording.ts';

const FOLDER = join(import.meta.dirname, '../../released');
const [MAGENTA, RED] = [
  [255, 0, 255],
  [255, 0, 0],
];

const reopen = (app, library, title) =>
  editorAfter(app, () =>
    library
      .getByRole('link', { name: `Open ${title}`, exact: true })
      .first()
      .click(),
  );

async function expectPicture(editor) {
  const image = await exported(editor);
  expect([image.width, image.height, image.count(MAGENTA), image.at(350, 40)]).toEqual([500, 300, 0, RED]);
}

async function expectFirstKinds(app, library) {
  await expect(button(cardOf(library, 'Invoice 7'), 'Pin')).toHaveAttribute('aria-pressed', 'true');
  await expect(cardOf(library, 'Invoice 7')).toContainText('Anyone');
  expect(
    `${(await downloadFrom(library, () => chooseFromMenu(cardOf(library, 'notes.txt'), 'Actions', 'Download'))).bytes}`,
  ).toBe('Notes');
  expect(readVideo((await downloadFrom(await reopen(app, library, 'Demo'))).bytes).duration).toBeCloseTo(
    3,
    0,
  );

  await library.getByRole('searchbox').fill('overdue quokka');
  await expect(titlesIn(library)).toHaveText(['Invoice 7']);
  const editor = await reopen(app, library, 'Invoice 7');
  await expectPicture(editor);
  expect(await copiedText(app, editor)).toBe('Café overdue');
  await button(editor, 'Ask Gemini').click();
  await expect(editor.getByRole('log')).toContainText('Ask the quokka.');
  await captureOf(editor).click({ position: { x: 5, y: 5 } });
  await editor.keyboard.press('Control+a');
  await editor.keyboard.press('Delete');
  expect((await exported(editor)).count(MAGENTA)).toBeGreaterThan(0);
}

async function expectLaterKinds(app, library) {
  await library.bringToFront();
  await library.getByRole('searchbox').fill('');
  const marked = await exported(await reopen(app, library, 'Marks'));
  // The places are the background, the turned rectangle and the bend of the arrow.
  expect([marked.width, marked.at(0, 0), marked.at(364, 164), marked.at(514, 364)]).toEqual([
    728,
    [17, 17, 17],
    RED,
    RED,
  ]);
  expect(marked.count(MAGENTA)).toBeGreaterThan(4 * 1600);

  const combined = await reopen(app, library, 'Combined captures');
  await button(combined, 'Arrange').click();
  await combined.getByRole('radio', { name: 'Stacked' }).check();
  await button(combined, 'Apply').click();
  await expect.poll(async () => (await exported(combined)).width).toBeLessThan(800);

  // The clip is listed before the picture that it was recorded from.
  const camera = await reopen(app, library, 'Blue');
  await expect(button(camera, 'Camera Bubble')).toBeVisible();
  expect(
    readVideo((await downloadFrom(camera)).bytes)
      .frameAt(0.5)
      .at(30, 265)[2],
  ).toBeLessThan(100);

  const talk = await reopen(app, library, 'Talk');
  await expect(talk.getByRole('list', { name: 'Zooms' }).getByRole('listitem')).toHaveCount(1);
  await button(talk, 'Transcript').click();
  // Only the stored transcript has this correction.
  await expect(talk.getByRole('region', { name: 'Transcript' })).toContainText('Corrected by Zoë');
  expect(readVideo((await downloadFrom(talk)).bytes).duration).toBeCloseTo(4, 0);
  const { shapes } = (await storedRecords(talk, 'captures')).find(({ origin }) => origin.title === 'Talk');
  expect(shapes).toMatchObject([{ kind: 'blur', timing: { start: 1 } }]);

  const steps = await reopen(app, library, 'Booking');
  await expect(steps.getByRole('list', { name: 'Steps' })).toContainText('Click Reserve');
  await expect(steps.getByText('Overbooked')).toBeVisible();
  await expect(captureOf(steps)).toBeVisible();
}

async function expectWhole(app, library, release) {
  const isFirst = release === '1.0.0';
  const added = isFirst ? [] : ['Booking', 'Talk', 'Combined captures', 'Blue', 'Blue', 'Marks'];
  await expect(titlesIn(library)).toHaveText([...added, 'notes.txt', 'Demo', 'Invoice 7']);
  await expectFirstKinds(app, library);
  if (!isFirst) await expectLaterKinds(app, library);
}

const dumpOf = (release) => JSON.parse(readFileSync(join(FOLDER, release, 'library.json'), 'utf8'));

for (const release of readdirSync(FOLDER)) {
  test(`the library and settings of ${release} open`, async ({ app }) => {
    await restoreLibrary(app, dumpOf(release));
    await expectWhole(app, await openLibrary(app), release);
    await expect((await openSettings(app)).getByLabel('Your own words and patterns')).toHaveValue(
      'Project Falcon',
    );
  });

  test(`a backup of ${release} imports`, async ({ app }) => {
    const library = await openLibrary(app);
    await chooseFiles(library, () => chooseFromMenu(library, 'More', 'Import Library'), [
      ['backup.zip', readFileSync(join(FOLDER, release, 'backup.zip'))],
    ]);
    await expectWhole(app, library, release);
  });
}

test('a database of version 1, which had no index, is listed', async ({ app }) => {
  const { captures, images, frames, drive } = dumpOf('1.0.0').stores;
  await restoreLibrary(app, { version: 1, stores: { captures, images, frames, drive }, settings: {} });
  await expectPicture(await reopen(app, await openLibrary(app), 'Invoice 7'));
});
