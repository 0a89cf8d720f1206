import { connectDrive, savedToDrive } from './drive-user.ts';
import { expect, test } from './fixtures.ts';
import {
  button,
  captureRegion,
  chooseFromMenu,
  clipboardText,
  draw,
  openSettings,
  storedRecords,
} from './user.ts';

const CHUNK = 4 * 1024 * 1024;
const LARGE = Buffer.alloc(5 * CHUNK + 1, 'seven 7');

const badge = (page) => page.evaluate(() => chrome.action.getBadgeText({}));
const call = (page, name, captureId) =>
  page.evaluate((message) => chrome.runtime.sendMessage(message), {
    channel: 'drive',
    name,
    input: { captureId },
  });

/** Stores a file under its name, and asks for it to be saved, as the library does. */
async function upload(page, name, size) {
  await storedRecords(page, 'uploads');
  await page.evaluate(
    async (file) => {
      const blob = new Blob(['seven 7'.repeat(Math.ceil(file.size / 7)).slice(0, file.size)]);
      const opening = indexedDB.open('screenshot-capture-pro');
      await new Promise((resolve) => opening.addEventListener('success', resolve));
      const transaction = opening.result.transaction('uploads', 'readwrite');
      transaction.objectStore('uploads').put({ name: file.name, createdAt: Date.now(), blob }, file.name);
      await new Promise((resolve) => transaction.addEventListener('complete', resolve));
    },
    { name, size },
  );
  await call(page, 'retry', name);
}

/** Lets `count` chunks arrive, and returns when the next is on its way. That one is never answered. */
async function afterChunks(drive, count) {
  let release = await drive.hold('chunk');
  for (let arrived = 0; arrived < count; arrived++) {
    const next = drive.hold('chunk');
    release();
    release = await next;
  }
}

test('a large upload resumes after the tab, the worker and the browser have gone', async ({
  startBrowser,
  google: { drive },
}) => {
  const app = await startBrowser();
  const settings = await connectDrive(app);
  const begun = afterChunks(drive, 2);
  await upload(settings, '大きい.bin', LARGE.length);
  await settings.close();
  await begun;

  const page = await openSettings(app);
  expect(await storedRecords(page, 'drive')).toMatchObject([{ upload: { progress: expect.closeTo(0.4) } }]);
  await upload(page, 'empty', 0);
  await expect
    .poll(() => drive.files().map(({ name, bytes }) => [name, bytes.length]))
    .toEqual([['empty', 0]]);
  await expect.poll(() => badge(page)).toBe('1');

  const resumed = afterChunks(drive, 2);
  const session = await app.context.newCDPSession(page);
  await session.send('ServiceWorker.enable');
  await session.send('ServiceWorker.stopAllWorkers');
  // Any event wakes the worker. This one spares the test the wait for the alarm.
  await call(page, 'resume', 'empty');
  await resumed;
  await app.context.close();

  const restarted = await openSettings(await startBrowser());
  await expect.poll(() => drive.files()[1]?.bytes.equals(LARGE)).toBe(true);
  expect(drive.files()[1]).toMatchObject({ name: '大きい.bin', mimeType: 'application/octet-stream' });
  expect(drive.calls('chunk').reduce((total, { size }) => total + size, 0)).toBe(LARGE.length + 2 * CHUNK);
  await expect.poll(() => badge(restarted)).toBe('');

  const another = afterChunks(drive, 1);
  await upload(restarted, 'cancelled', LARGE.length);
  await another;
  await call(restarted, 'cancel', 'cancelled');
  await expect.poll(() => badge(restarted)).toBe('');
  expect(drive.files()).toHaveLength(2);
});

test('saving only when asked, and all that can be done with a link', async ({
  app,
  site,
  google: { drive },
}) => {
  const settings = await connectDrive(app);
  await settings.getByLabel('Folder name').fill('Shots');
  await settings.getByLabel('Save captures automatically').uncheck();
  await settings.getByRole('radio', { name: 'My organisation' }).check();
  const page = await app.open(site.url('secret.html'));
  await page.evaluate(() => {
    document.title = '[a] <b>';
  });
  const editor = await captureRegion(app, page);
  await expect(editor.getByText('Not in Drive')).toBeVisible();
  expect(await storedRecords(editor, 'drive')).toEqual([]);

  await button(editor, 'Get Drive Link').click();
  await expect(editor.getByText('Link copied. People in your organisation')).toBeVisible();
  const [file] = drive.files();
  const link = drive.store.describe(file).webViewLink;
  expect([drive.folders(), file.permissions]).toMatchObject([
    [{ name: 'Shots' }],
    [{ domain: 'example.com' }],
  ]);

  const choose = (item) => chooseFromMenu(editor, 'Drive Actions', item);
  await choose('Copy as Markdown');
  await expect.poll(() => clipboardText(app, editor)).toBe(`[\\[a\\] \\<b\\>](${link})`);
  await choose('Copy as Rich Text');
  await expect.poll(() => clipboardText(app, editor)).toBe(link);
  const html = await editor.evaluate(async () =>
    (await (await navigator.clipboard.read())[0].getType('text/html')).text(),
  );
  expect(html).toContain(`<a href="${link}">[a] &lt;b&gt;</a>`);

  await choose('Stop Sharing');
  await expect(editor.getByText('Sharing stopped.')).toBeVisible();
  expect(file.permissions).toEqual([]);

  await choose('Delete from Drive');
  await button(editor, 'Delete').click();
  await expect(editor.getByText('Not in Drive')).toBeVisible();
  await settings.getByLabel('Save captures automatically').check();
  await draw(editor, 'Rectangle', [300, 40], [400, 120]);
  await expect(button(editor, 'Save to Drive')).toBeVisible();
  expect(drive.files()).toEqual([]);

  await button(editor, 'Get Drive Link').click();
  await expect(editor.getByText('Link copied.')).toBeVisible();
  await button(settings, 'Disconnect').click();
  await draw(editor, 'Blur', [95, 95], [225, 145]);
  await expect(button(editor, 'Connect Google Drive')).toBeVisible();
  await expect(editor.getByText('Your link still shows the older picture.')).toBeVisible();
});

test('another account and a shared folder each wait for a click', async ({
  app,
  site,
  google: { drive, signIn },
}) => {
  const settings = await connectDrive(app);
  drive.fail('about', { status: 403, reason: 'accessNotConfigured' });
  const editor = await captureRegion(app, await app.open(site.url('secret.html')));
  await expect(editor.getByText('The Drive API is off')).toBeVisible();
  await button(settings, 'Disconnect').click();
  await expect(settings.getByText('Your files stay in Drive.')).toBeVisible();
  signIn.user = 'other@example.com';
  await button(settings, 'Connect Google Drive').click();
  await expect(editor.getByText('This belongs to user@example.com.')).toBeVisible();
  expect(drive.files()).toEqual([]);
  await button(settings, 'Send to This Account').click();
  await savedToDrive(editor);
  expect(drive.files()).toMatchObject([{ owner: 'other@example.com' }]);

  drive.folders()[0].permissions.push({ id: 'friend', type: 'user' });
  await draw(editor, 'Blur', [95, 95], [225, 145]);
  await expect(editor.getByText('your Drive folder is shared')).toBeVisible();
  expect(drive.files()).toEqual([]);
  await button(editor, 'Save Anyway').click();
  await expect(editor.getByText('In a shared folder')).toBeVisible();
});
