import { writeFile } from 'node:fs/promises';
import { expect, test } from '../../support/test.ts';
import {
  button,
  captureRegion,
  chooseFromMenu,
  clipboardText,
  draw,
  storedRecords,
} from '../../support/user/basics.ts';
import { connectDrive, offerForAutomaticSaving, savedToDrive } from '../../support/user/drive.ts';
import { cardOf, openLibrary } from '../../support/user/library.ts';

const CHUNK = 4 * 1024 * 1024;
const LARGE = Buffer.alloc(5 * CHUNK + 1, 'seven 7');

const badge = (page) => page.evaluate(() => chrome.action.getBadgeText({}));

/** From disk, because handing the browser a large buffer is slow. */
async function upload(library, name, content) {
  const path = test.info().outputPath(name);
  await writeFile(path, content);
  const [chooser] = await Promise.all([
    library.waitForEvent('filechooser'),
    button(library, 'Upload Files').click(),
  ]);
  await chooser.setFiles(path);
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
  await connectDrive(app);
  const first = await openLibrary(app);
  const begun = afterChunks(drive, 2);
  await upload(first, 'large', LARGE);
  await expect(cardOf(first, 'large').getByRole('progressbar')).toBeVisible();
  await first.close();
  await begun;

  const page = await openLibrary(app);
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', /^0\.39/);
  await upload(page, 'empty', Buffer.alloc(0));
  await expect
    .poll(() => drive.files().map(({ name, bytes }) => [name, bytes.length]))
    .toEqual([['empty', 0]]);
  await expect.poll(() => badge(page)).toBe('1');

  const resumed = afterChunks(drive, 2);
  const session = await app.context.newCDPSession(page);
  await session.send('ServiceWorker.enable');
  const stopped = new Promise((resolve) =>
    session.on(
      'ServiceWorker.workerVersionUpdated',
      ({ versions }) => versions.some(({ runningStatus }) => runningStatus === 'stopped') && resolve(),
    ),
  );
  await session.send('ServiceWorker.stopAllWorkers');
  await stopped;
  // Any event wakes the worker. This one spares the test the wait for the alarm.
  await chooseFromMenu(cardOf(page, 'empty'), 'Drive Actions', 'Copy Link');
  await resumed;
  await app.context.close();

  const restarted = await openLibrary(await startBrowser());
  await expect.poll(() => drive.files()[1]?.bytes.equals(LARGE)).toBe(true);
  expect(drive.files()[1]).toMatchObject({ name: 'large', mimeType: 'application/octet-stream' });
  expect(drive.calls('chunk').reduce((total, { size }) => total + size, 0)).toBe(LARGE.length + 2 * CHUNK);
  await expect.poll(() => badge(restarted)).toBe('');

  const another = afterChunks(drive, 1);
  await upload(restarted, 'cancelled', LARGE);
  await another;
  await button(restarted, 'Cancel').click();
  await expect(cardOf(restarted, 'cancelled')).toContainText('Not in Drive');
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
    document.title = '[a] <b> Falcon';
    document.querySelector('div').textContent = 'Falcon';
  });
  const editor = await captureRegion(app, page);
  await expect(editor.getByText('Not in Drive')).toBeVisible();
  await offerForAutomaticSaving(editor);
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
  await expect.poll(() => clipboardText(app, editor)).toBe(`[\\[a\\] \\<b\\> Falcon](${link})`);
  await choose('Copy as Rich Text');
  await expect.poll(() => clipboardText(app, editor)).toBe(link);
  const html = await editor.evaluate(async () =>
    (await (await navigator.clipboard.read())[0].getType('text/html')).text(),
  );
  expect(html).toContain(`<a href="${link}">[a] &lt;b&gt; Falcon</a>`);

  await choose('Stop Sharing');
  await expect(editor.getByText('Sharing stopped.')).toBeVisible();
  expect(file.permissions).toEqual([]);

  await choose('Delete from Drive');
  await button(editor, 'Delete').click();
  await expect(editor.getByText('Not in Drive')).toBeVisible();
  await settings.getByLabel('Save captures automatically').check();
  await draw(editor, 'Rectangle', [300, 40], [400, 120]);
  await expect(button(editor, 'Save to Drive')).toBeVisible();
  await offerForAutomaticSaving(editor);
  expect((await storedRecords(editor, 'drive')).map(({ wanted }) => wanted)).toEqual([undefined]);
  expect(drive.files()).toEqual([]);

  await button(editor, 'Get Drive Link').click();
  await expect(editor.getByText('Link copied.')).toBeVisible();
  await draw(editor, 'Blur', [95, 95], [225, 145]);
  await button(editor, 'Update Link').click();
  await savedToDrive(editor);
  await choose('Copy as Markdown');
  await expect.poll(() => clipboardText(app, editor)).toMatch(/^\[Screenshot\]\(/);
  await button(settings, 'Disconnect').click();
  await draw(editor, 'Blur', [300, 200], [400, 250]);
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
