import { makePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  chooseFromMenu,
  downloadFrom,
  drag,
  editorAfter,
  openImage,
  storedRecords,
} from '../../support/user/basics.ts';
import { chooseFiles, openLibrary } from '../../support/user/library.ts';
import {
  clipAfter,
  MICROPHONE,
  readVideo,
  startRecording,
  untilRecorded,
} from '../../support/user/recording.ts';

/** Chromium's fake camera shows green, and the recorded picture is blue. */
const CORNERS = { bottomLeft: [30, 265], topRight: [398, 55] };

async function cornersWithCamera(editor) {
  const frame = readVideo((await downloadFrom(editor)).bytes).frameAt(1);
  return Object.keys(CORNERS).filter((name) => frame.at(...CORNERS[name])[2] < 100);
}

test('the camera’s bubble can be moved and removed, survives a backup, and goes with Make Permanent', async ({
  startBrowser,
}) => {
  const app = await startBrowser({ args: MICROPHONE });
  const first = await openImage(
    app,
    makePng(480, 320, () => [0, 0, 255]),
  );
  await button(first, 'Record').click();
  await expect(first.getByRole('checkbox', { name: 'Show my camera' })).not.toBeChecked();
  await first.getByRole('checkbox', { name: 'Show my camera' }).check();
  await first.getByRole('radio', { name: 'This capture' }).check();
  await expect(first.getByRole('combobox', { name: 'Camera' })).toBeVisible();
  await button(first, 'Start Recording').click();
  await expect(button(first, 'Stop Recording')).toBeVisible({ timeout: 20_000 });
  await untilRecorded(first, 2);
  const editor = await clipAfter(app, () => button(first, 'Stop Recording').click());
  await expect(button(editor, 'Camera Bubble')).toBeVisible();
  expect(await cornersWithCamera(editor)).toEqual(['bottomLeft']);

  const { x, y } = await button(editor, 'Camera Bubble').boundingBox();
  await drag(editor, [x + 40, y + 40], [x + 520, y - 220]);
  expect(await cornersWithCamera(editor)).toEqual(['topRight']);
  await chooseFromMenu(editor, 'Edit Clip', 'Remove Camera');
  expect(await cornersWithCamera(editor)).toEqual([]);
  await editor.keyboard.press('Control+z');
  await expect
    .poll(async () => (await storedRecords(editor, 'captures')).find(({ clip }) => clip).bubble)
    .toMatchObject({ x: 1, y: 0 });
  await editor.close();

  const library = await openLibrary(app);
  await expect.poll(() => storedRecords(library, 'thumbnails')).toHaveLength(2);
  const backup = await downloadFrom(library, () => chooseFromMenu(library, 'More', 'Export Library'));
  await library.evaluate(async () => {
    await new Promise((resolve) => {
      indexedDB.deleteDatabase('screenshot-capture-pro').onsuccess = resolve;
    });
  });
  await library.reload();
  await chooseFiles(library, () => chooseFromMenu(library, 'More', 'Import Library'), [
    ['backup.zip', backup.bytes],
  ]);
  await expect(library.getByRole('status')).toContainText('Imported 2');
  const restored = await editorAfter(app, () => library.getByRole('link', { name: /^Open/ }).first().click());
  expect(await cornersWithCamera(restored)).toEqual(['topRight']);

  expect(await storedRecords(restored, 'images')).toHaveLength(3);
  await chooseFromMenu(restored, 'More', 'Make Edits Permanent');
  await button(restored, 'Discard Original').click();
  await expect(button(restored, 'Camera Bubble')).toBeHidden();
  expect(await cornersWithCamera(restored)).toEqual(['topRight']);
  expect(await storedRecords(restored, 'images')).toHaveLength(2);
  expect(await storedRecords(restored, 'chunks')).toEqual([]);
});

test('the camera survives the death of the browser', async ({ startBrowser }) => {
  const app = await startBrowser({ args: MICROPHONE });
  const first = await openImage(
    app,
    makePng(480, 320, () => [0, 0, 255]),
  );
  await first.evaluate(() => chrome.storage.local.set({ usesCamera: true }));
  await startRecording(first, 'This capture');
  await untilRecorded(first, 3);
  const { processInfo } = await app.cdp.send('SystemInfo.getProcessInfo');
  const closed = app.context.waitForEvent('close');
  process.kill(processInfo.find(({ type }) => type === 'browser').id, 'SIGKILL');
  await closed;

  const restarted = await startBrowser();
  const library = await openLibrary(restarted);
  const links = library.getByRole('link', { name: /^Open/ });
  await expect(links).toHaveCount(2, { timeout: 15_000 });
  const editor = await editorAfter(restarted, () => links.first().click());
  expect(await cornersWithCamera(editor)).toEqual(['bottomLeft']);
});
