// What a user does, in the words of the tests.
import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { decodePng } from '../pixels.ts';

export const button = (page, name) => page.getByRole('button', { name, exact: true });

export const captureOf = (editor) => editor.getByRole('img', { name: 'Capture', exact: true });

/** The overlay's shadow root is closed, but while it is open it is all that the pointer can reach. */
export const isOverlayOpen = (page) =>
  page.evaluate(() => {
    const hit = document.elementFromPoint(innerWidth / 2, innerHeight / 3);
    const last = document.documentElement.lastElementChild;
    return hit?.localName === 'div' && last.contains(hit) && hit.getBoundingClientRect().width === 0;
  });

export async function openOverlay(app, page) {
  await app.clickIcon(page);
  // If it does not open, the tabs tell why.
  const tabs = () => app.context.pages().map((open) => decodeURIComponent(open.url()));
  await expect.poll(async () => (await isOverlayOpen(page)) || tabs(), { intervals: [25] }).toBe(true);
}

export async function drag(page, [fromX, fromY], ...stops) {
  await page.mouse.move(fromX, fromY);
  await page.mouse.down();
  for (const [x, y] of stops) await page.mouse.move(x, y, { steps: 3 });
  await page.mouse.up();
}

/** Runs `action`, and returns the editor that it opens once that shows its picture. */
export async function editorAfter(app, action) {
  const opened = app.context.waitForEvent('page');
  await action();
  const editor = await opened;
  await captureOf(editor).waitFor();
  return editor;
}

/** From the icon's click to the editor. `from` and `to` are CSS pixels in the page's window. */
export async function captureRegion(app, page, from = [40, 40], to = [640, 440]) {
  await openOverlay(app, page);
  return editorAfter(app, () => drag(page, from, to));
}

/** Window coordinates for places given in CSS pixels from the displayed picture's corner. */
export async function onPicture(editor, ...places) {
  const box = await captureOf(editor).boundingBox();
  return places.map(([x, y]) => [box.x + x, box.y + y]);
}

export const clickOn = async (editor, place) => editor.mouse.click(...(await onPicture(editor, place))[0]);

export const dragOn = async (editor, ...places) => drag(editor, ...(await onPicture(editor, ...places)));

export async function draw(editor, tool, ...places) {
  await editor.bringToFront();
  await button(editor, tool).click();
  await dragOn(editor, ...places);
}

export async function downloadFrom(page, action = () => button(page, 'Download').click()) {
  await page.bringToFront();
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

export const exported = async (editor) => decodePng((await downloadFrom(editor)).bytes);

export async function openImage(app, bytes, name = 'image.png') {
  const editor = await app.open(app.url('src/editor/index.html'));
  await editor
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: bytes });
  await captureOf(editor).waitFor();
  return editor;
}

export async function chooseFromMenu(page, menu, item) {
  await button(page, menu).click();
  await button(page, item).click();
}

/** Opens Settings with every fold open, so that any field can be reached. */
export async function openSettings(app) {
  const settings = await app.open(app.url('src/settings/index.html'));
  await settings.getByRole('heading', { name: 'Settings', exact: true }).waitFor();
  await settings.locator('.fold').evaluateAll((folds) => {
    for (const fold of folds) fold.open = true;
  });
  return settings;
}

/** Every record in one of the extension's object stores, with blobs as base64. */
export const storedRecords = (extensionPage, store) =>
  extensionPage.evaluate(async (name) => {
    const settled = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await settled(indexedDB.open('screenshot-capture-pro'));
    const records = await settled(database.transaction(name).objectStore(name).getAll());
    database.close();
    const readable = async (record) =>
      record.blob ? { ...record, blob: (await record.blob.bytes()).toBase64() } : record;
    return Promise.all(records.map(readable));
  }, store);

export async function clipboardText(app, page) {
  await app.context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.bringToFront();
  return page.evaluate(() => navigator.clipboard.readText());
}

export async function captureVisible(app, page, key = 'v') {
  await openOverlay(app, page);
  return editorAfter(app, () => page.keyboard.press(key));
}

export async function copiedText(app, editor) {
  await editor.bringToFront();
  await button(editor, 'Copy Text').click();
  await expect(editor.getByText('Copied!')).toBeVisible({ timeout: 60_000 });
  return clipboardText(app, editor);
}

/** Writes pairs of a key and a record, as `storedRecords` gives them, into one of the extension's object stores. */
export const putRecords = (extensionPage, store, pairs, database = 'screenshot-capture-pro') =>
  extensionPage.evaluate(
    async ([name, json, databaseName]) => {
      const opening = indexedDB.open(databaseName);
      await new Promise((resolve) => opening.addEventListener('success', resolve));
      const transaction = opening.result.transaction(name, 'readwrite');
      for (const [key, record] of JSON.parse(json)) {
        transaction
          .objectStore(name)
          .put(
            record.blob ? { ...record, blob: new Blob([Uint8Array.fromBase64(record.blob)]) } : record,
            key,
          );
      }
      await new Promise((resolve) => transaction.addEventListener('complete', resolve));
      opening.result.close();
    },
    [store, JSON.stringify(pairs), database],
  );

/** Changes settings without opening their page. */
export const configure = async (app, settings) =>
  (await app.worker()).evaluate((changed) => chrome.storage.local.set(changed), settings);

/** Stops the service worker, as Chrome may at any moment. Call it early, and the function that it returns when due. */
export async function workerStopper(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('ServiceWorker.enable');
  return () => session.send('ServiceWorker.stopAllWorkers');
}
