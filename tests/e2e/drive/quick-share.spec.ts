import { DEFAULT_BACKGROUND } from '../../../src/core/backdrop/background.ts';
import { decodePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  captureVisible,
  clipboardText,
  configure,
  editorAfter,
  exported,
} from '../../support/user/basics.ts';
import { connectDrive } from '../../support/user/drive.ts';
import { quickShare, toastOf } from '../../support/user/quick-share.ts';

const COPIED = 'Link copied. Anyone with the link can view it.';
const PAGE = `<!doctype html><title>Notes</title><body style="margin: 0; background: #fff; font: 16px sans-serif">
  <p style="position: absolute; left: 60px; top: 60px">Lunch is at noon.</p>
  <p style="position: absolute; left: 60px; top: 300px">Write to jane.doe@corp-mail.com today.</p>
  <script>
    const overheard = [];
    addEventListener('copy', () => overheard.push('copy'), true);
  </script>`;
const HARMLESS = [
  [40, 40],
  [440, 140],
];
const SECRET = [
  [40, 280],
  [440, 380],
];

const sharedFiles = (drive) => drive.files().filter(({ permissions }) => permissions.length > 0);
const lastLink = (drive) => drive.store.describe(sharedFiles(drive).at(-1)).webViewLink;

test('a drag on a plain-HTTP page ends with the link on the clipboard', async ({
  app,
  site,
  google: { drive },
}) => {
  const settings = await connectDrive(app);
  const page = await app.open(site.add(PAGE, { host: 'notes.test' }));
  const toast = await toastOf(page);
  const tabs = app.context.pages().length;
  const sharing = drive.hold('share');
  await quickShare(app, page, HARMLESS);
  await toast.says('Sharing…');
  (await sharing)();
  await toast.says(COPIED);
  await expect.poll(() => app.context.pages().length).toBe(tabs);
  expect(decodePng(sharedFiles(drive)[0].bytes)).toMatchObject({ width: 400, height: 100 });
  expect(await clipboardText(app, settings)).toBe(lastLink(drive));
  await app.context.clearPermissions();

  await test.step('a clipboard that refuses gives a Copy button, which outlasts a capture but is not in it', async () => {
    await (await app.worker()).evaluate(() => {
      const { sendMessage } = chrome.runtime;
      chrome.runtime.sendMessage = async (call) =>
        call.channel === 'clipboard' ? { reply: false } : sendMessage(call);
    });
    await quickShare(app, page, HARMLESS);
    await toast.says('Copy');
    const editor = await captureVisible(app, page);
    const picture = await exported(editor);
    await editor.close();
    const lowerRows = picture.data.subarray(4 * picture.width * (picture.height - 150));
    expect(lowerRows.every((value) => value === 255)).toBe(true);
    await page.bringToFront();
    await toast.click('Copy');
    await toast.says(COPIED);
    expect(sharedFiles(drive)).toHaveLength(2);
    expect(await clipboardText(app, settings)).toBe(lastLink(drive));
    expect(await page.evaluate('[overheard, window.find("google.com")]')).toEqual([[], false]);
  });

  await test.step('a secure page copies by itself', async () => {
    const secure = await app.open(site.add(PAGE));
    const held = drive.hold('share');
    await quickShare(app, secure, HARMLESS);
    const letGo = await held;
    await secure.mouse.click(600, 200);
    letGo();
    await (await toastOf(secure)).says(COPIED);
    expect(await clipboardText(app, settings)).toBe(lastLink(drive));
  });

  await test.step('the link outlives its tab', async () => {
    const held = drive.hold('share');
    await quickShare(app, page, HARMLESS);
    const letGo = await held;
    await page.close();
    letGo();
    const findEditor = () => app.context.pages().findLast((open) => open.url().includes('/editor/'));
    await expect.poll(() => findEditor()?.url()).toBeTruthy();
    const editor = findEditor();
    await expect(editor.getByText(`Your link is ready: ${lastLink(drive)}`)).toBeVisible();
  });
});

test('what should not or cannot be shared opens in the editor', async ({ app, site, google: { drive } }) => {
  const page = await app.open(site.add(PAGE));
  async function expectEditor(corners, notice) {
    const editor = await editorAfter(app, () => quickShare(app, page, corners));
    await expect(editor.getByText(notice)).toBeVisible();
    expect(sharedFiles(drive)).toEqual([]);
    await editor.close();
  }
  await expectEditor(HARMLESS, 'No link was made. Google Drive is not connected. Click Get Drive Link once');
  await connectDrive(app);
  await expectEditor(SECRET, /No link was made. Found .*email/);
  await (await app.worker()).evaluate(() => chrome.storage.local.set({ hidesSecrets: true }));
  await expectEditor(SECRET, /email/);
  drive.fail('upload', { status: 403, reason: 'storageQuotaExceeded' }, 99);
  await expectEditor(HARMLESS, /No link was made.*full/);
});

test('a name alone does not hold up a quick share, even if it was hidden automatically', async ({
  app,
  site,
  google: { drive },
}) => {
  const page = await app.open(site.add(PAGE.replace('Lunch is at noon.', 'Full name: Ada Quill')));
  await connectDrive(app);
  for (const [shared, hidesSecrets] of [false, true].entries()) {
    await (await app.worker()).evaluate((values) => chrome.storage.local.set(values), { hidesSecrets });
    await page.bringToFront();
    await quickShare(app, page, HARMLESS);
    await expect.poll(() => sharedFiles(drive)).toHaveLength(shared + 1);
    await (await toastOf(page)).says(COPIED);
  }
});

test('a capture that starts with the default background is shared', async ({
  app,
  site,
  google: { drive },
}) => {
  await connectDrive(app);
  await configure(app, { defaultBackground: DEFAULT_BACKGROUND });
  const page = await app.open(site.add(PAGE));
  await quickShare(app, page, HARMLESS);
  await (await toastOf(page)).says(COPIED);
  expect(decodePng(sharedFiles(drive)[0].bytes).width).toBeGreaterThan(400);
});
