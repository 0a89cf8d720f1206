import { readFileSync } from 'node:fs';
import { BlobReader, Uint8ArrayWriter, ZipReader } from '@zip.js/zip.js';
import { decodePng, makePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  captureRegion,
  chooseFromMenu,
  clipboardText,
  downloadFrom,
  draw,
  editorAfter,
  exported,
  openImage,
  openSettings,
  storedRecords,
} from '../../support/user/basics.ts';
import { connectDrive, savedToDrive } from '../../support/user/drive.ts';
import { cardOf, chooseFiles, later, openLibrary, titlesIn } from '../../support/user/library.ts';

const MAGENTA = [255, 0, 255];
const INVOICE = `<title>Invoice 7</title><body style="margin: 0; font: 20px sans-serif">
  <p style="position: absolute; left: 140px; top: 120px; background: #f0f">hunter2</p><p style="margin: 260px 60px">Café overdue</p>`;
const plainImage = makePng(80, 60, () => [0, 0, 255]);

async function unzip(bytes) {
  const entries = await new ZipReader(new BlobReader(new Blob([bytes]))).getEntries();
  return Object.fromEntries(
    await Promise.all(
      entries.map(async (entry) => [
        entry.filename,
        Buffer.from(await entry.getData(new Uint8ArrayWriter())),
      ]),
    ),
  );
}

const magentaInThumbnail = (card) =>
  card.locator('img').evaluate(async (image) => {
    await image.decode();
    const context = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.naturalWidth, image.naturalHeight);
    return data.some((red, index) => index % 4 === 0 && red > 200 && data[index + 1] < 60);
  });

async function deleteCard(library, title, from) {
  await chooseFromMenu(cardOf(library, title), 'Actions', 'Delete');
  await button(library, from).click();
}

test('search, thumbnails, copies and ZIPs all follow what is hidden', async ({ app, site }) => {
  const editor = await captureRegion(app, await app.open(site.add(INVOICE, { host: 'shop.test' })));
  await openImage(app, plainImage, 'Logo.png');
  await editor.bringToFront();
  const [library] = await Promise.all([
    app.context.waitForEvent('page'),
    chooseFromMenu(editor, 'More', 'Library'),
  ]);
  const search = async (query, ...titles) => {
    await library.getByRole('searchbox').fill(query);
    await expect(titlesIn(library)).toHaveText(titles);
  };
  const invoice = cardOf(library, 'Invoice 7');
  await search('', 'Logo', 'Invoice 7');
  await expect(library.getByText(/\d KB used on this computer/)).toBeVisible();
  for (const query of ['invo', 'shop.test', 'cafe OVER', 'hunter2']) {
    await search('logo', 'Logo');
    await search(query, 'Invoice 7');
  }
  expect(await magentaInThumbnail(invoice)).toBe(true);

  await draw(editor, 'Blur', [90, 90], [220, 140]);
  await library.bringToFront();
  await expect(library.getByText('Nothing matches')).toBeVisible();
  await search('overdue', 'Invoice 7');
  expect(await magentaInThumbnail(invoice)).toBe(false);
  expect(JSON.stringify(await storedRecords(library, 'entries'))).not.toContain('hunter2');
  await chooseFromMenu(invoice, 'Actions', 'Copy Text');
  await expect.poll(() => clipboardText(app, library)).toBe('Café overdue');

  await button(invoice, 'Pin').click();
  await search('', 'Logo', 'Invoice 7');
  await library.getByRole('radio', { name: 'Pinned' }).check();
  await expect(titlesIn(library)).toHaveText(['Invoice 7']);
  await library.getByRole('radio', { name: 'All' }).check();
  await invoice.getByRole('checkbox').check();
  await button(library, 'Select All').click();
  await expect(library.getByText('2 selected')).toBeVisible();
  const files = await unzip(
    (await downloadFrom(library, () => button(library, 'Download ZIP').click())).bytes,
  );
  expect(Object.values(files).map((png) => [decodePng(png).width, decodePng(png).count(MAGENTA)])).toEqual([
    [80, 0],
    [600, 0],
  ]);
});

test('files upload, deletion can be undone, and other computers’ images open', async ({
  app,
  google: { drive, signIn },
}) => {
  await connectDrive(app);
  const library = await openLibrary(app);
  const names = ['отчёт "1" 請求書.txt', 'empty', 'data.xyz'];
  await chooseFiles(
    library,
    () => button(library, 'Upload Files').click(),
    names.map((name) => [name, name === 'empty' ? '' : name]),
  );
  await expect
    .poll(() =>
      drive
        .files()
        .map(({ name, bytes }) => `${name}=${bytes}`)
        .sort(),
    )
    .toEqual(['data.xyz=data.xyz', 'empty=', `${names[0]}=${names[0]}`]);

  await deleteCard(library, names[0], 'From Both');
  await expect(titlesIn(library)).toHaveCount(2);
  await button(library, 'Undo').click();
  await expect(titlesIn(library)).toHaveCount(3);
  await deleteCard(library, 'empty', 'From This Computer');
  await deleteCard(library, 'data.xyz', 'From Both');
  await expect(titlesIn(library)).toHaveCount(1);
  await later(app, 30_000, 'library-bin');
  await expect
    .poll(() =>
      drive
        .files()
        .map(({ name }) => name)
        .sort(),
    )
    .toEqual(['empty', names[0]]);
  await expect
    .poll(async () => (await storedRecords(library, 'uploads')).map(({ name }) => name))
    .toEqual([names[0]]);

  drive.store.create(signIn.user, { name: 'laptop.png', mimeType: 'image/png' }, plainImage);
  drive.quirks.pageSize = 1;
  await library.getByRole('radio', { name: 'Other computers' }).check();
  await expect(library.getByRole('listitem').getByRole('link')).toHaveText(['laptop.png', 'empty']);
  const editor = await editorAfter(app, () => button(library, 'Open in Editor').click());
  expect((await exported(editor)).count([0, 0, 255])).toBe(80 * 60);
  await savedToDrive(editor);
});

test('a backup restores marks, text, pins and files that a retention period deleted', async ({
  app,
  site,
}) => {
  const editor = await captureRegion(app, await app.open(site.add(INVOICE)));
  await draw(editor, 'Blur', [90, 90], [220, 140]);
  const blurred = await exported(editor);
  await editor.close();
  await openImage(app, plainImage, 'Logo.png');
  const library = await openLibrary(app);
  await button(cardOf(library, 'Logo'), 'Pin').click();
  const { bytes } = await downloadFrom(library, () => chooseFromMenu(library, 'More', 'Export Library'));
  await expect(library.getByText('The file holds the originals')).toBeVisible();
  expect(`${(await unzip(bytes))['README.txt']}`).toContain('ORIGINALS');

  const settings = await app.open(app.url('src/settings/index.html'));
  await settings.getByRole('radio', { name: '7 days' }).check();
  await expect.poll(() => settings.evaluate(() => chrome.alarms.get('library-retention'))).toBeTruthy();
  await later(app, 8 * 86_400_000, 'library-retention');
  await library.bringToFront();
  await expect(titlesIn(library)).toHaveText(['Logo']);
  expect([(await storedRecords(library, 'images')).length, await storedRecords(library, 'readings')]).toEqual(
    [1, []],
  );

  const importing = (content) =>
    chooseFiles(library, () => chooseFromMenu(library, 'More', 'Import Library'), [['backup.zip', content]]);
  await importing(bytes.subarray(0, bytes.length >> 1));
  await expect(library.getByText('This is not a library backup')).toBeVisible();
  await importing(bytes);
  await expect(library.getByText('Imported 1 item. Skipped 1')).toBeVisible();
  await library.getByRole('searchbox').fill('overdue');
  await expect(titlesIn(library)).toHaveText(['Invoice 7']);
  const reopened = await editorAfter(app, () =>
    library.getByRole('link', { name: 'Open Invoice 7' }).click(),
  );
  expect((await exported(reopened)).data.equals(blurred.data)).toBe(true);
  await reopened.keyboard.press('Control+a');
  await reopened.keyboard.press('Delete');
  expect((await exported(reopened)).count(MAGENTA)).toBeGreaterThan(0);
});

test('a deletion from Drive is not forgotten, whatever is clicked next', async ({
  app,
  google: { drive },
}) => {
  await connectDrive(app);
  const library = await openLibrary(app);
  const names = ['both', 'undone', 'linked', 'kept'];
  await chooseFiles(
    library,
    () => button(library, 'Upload Files').click(),
    names.map((name) => [name, name]),
  );
  await expect(button(library, 'Get Link')).toHaveCount(4);
  const firstIds = drive.files().map(({ id }) => id);

  await deleteCard(library, 'both', 'From Drive');
  await deleteCard(library, 'both', 'From This Computer');
  await deleteCard(library, 'undone', 'From Drive');
  await deleteCard(library, 'undone', 'From This Computer');
  await expect(titlesIn(library)).toHaveCount(2);
  await button(library, 'Undo').click();
  await expect(library.getByText('Your earlier deletion goes ahead')).toBeVisible();
  await deleteCard(library, 'linked', 'From Drive');
  await expect(library.getByText('Deleting 1 item from Drive')).toBeVisible();
  await button(cardOf(library, 'linked'), 'Get Link').click();
  await expect(library.getByText('Link copied')).toBeVisible();

  await later(app, 30_000, 'library-bin');
  await expect
    .poll(() => Object.fromEntries(drive.files().map(({ name, id }) => [name, firstIds.includes(id)])))
    .toEqual({ kept: true, linked: false });
  await expect.poll(async () => (await storedRecords(library, 'uploads')).length).toBe(3);
  await expect(cardOf(library, 'undone')).toContainText('Not in Drive');
  await expect(cardOf(library, 'linked')).toContainText('Anyone with the link');
});

test('an old backup uploads nothing, claims no privacy, and outlives the retention period', async ({
  app,
  google: { drive },
}) => {
  const settings = await connectDrive(app);
  const library = await openLibrary(app);
  await chooseFiles(library, () => chooseFromMenu(library, 'More', 'Import Library'), [
    ['backup.zip', readFileSync('tests/released/1.0.0/backup.zip')],
  ]);
  await expect(library.getByText('Imported 3 items')).toBeVisible();
  await expect(cardOf(library, 'notes.txt')).toContainText('Sharing not confirmed');
  expect((await storedRecords(library, 'drive')).map(({ isWithheld }) => isWithheld)).toEqual([
    true,
    true,
    true,
  ]);

  // This upload is the oldest item, so retention reaches it last, and its deletion shows that the run is over.
  await library.clock.setFixedTime(0);
  await chooseFiles(library, () => button(library, 'Upload Files').click(), [['old', 'old']]);
  await expect(cardOf(library, 'old')).toContainText('Private');
  await settings.evaluate(() => chrome.storage.local.set({ retentionDays: 1 }));
  await later(app, 3_600_000, 'library-retention');
  await expect(titlesIn(library)).toHaveText(['notes.txt', 'Demo', 'Invoice 7']);
  expect(drive.files().map(({ name }) => name)).toEqual(['old']);
});

test('a shorter period says what it would delete, and can be taken back', async ({ app }) => {
  const library = await openLibrary(app);
  await chooseFiles(library, () => chooseFromMenu(library, 'More', 'Import Library'), [
    ['backup.zip', readFileSync('tests/released/1.0.0/backup.zip')],
  ]);
  await expect(library.getByText('Imported 3 items')).toBeVisible();
  const settings = await openSettings(app);
  await settings.clock.setFixedTime(Date.now() + 20 * 86_400_000);
  await settings.getByRole('radio', { name: 'For ever' }).press('ArrowLeft');
  await expect(settings.getByText('2 older items will be deleted in a minute.')).toBeVisible();
  await button(settings, 'Keep For Ever').press('Enter');
  await expect
    .poll(() => settings.evaluate(() => chrome.storage.local.get('retentionDays')))
    .toEqual({ retentionDays: 0 });
  await expect(settings.locator(':focus-visible')).toBeVisible();
});
