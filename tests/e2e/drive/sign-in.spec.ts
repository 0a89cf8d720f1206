import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import {
  claimToBeChrome,
  consenting,
  replaceGetAuthToken,
  SITUATIONS,
} from '../../fakes/google/get-auth-token.ts';
import { BROWSER_CLIENT_ID, CLIENT_ID } from '../../fakes/google/oauth.ts';
import { expect, test } from '../../support/test.ts';
import { button, captureRegion, clipboardText, openSettings } from '../../support/user/basics.ts';
import { connectDrive, savedToDrive } from '../../support/user/drive.ts';
import { openLibrary } from '../../support/user/library.ts';

const dialogOf = (page) => page.getByRole('dialog', { name: 'Get a link with Google Drive' });
const connectIn = (page) => button(dialogOf(page), 'Connect Google Drive').click();
const linkCopied = (page) => expect(page.getByText('Link copied. Anyone with the link')).toBeVisible();
const sharedFiles = (drive) => drive.files().filter(({ wasShared }) => wasShared);

async function consentPageAfter(app, action) {
  const [consent] = await Promise.all([app.context.waitForEvent('page'), action()]);
  await consent.getByRole('link', { name: 'Allow' }).waitFor();
  return consent;
}
// The window closes under the click.
const allow = (consent) => consent.evaluate(() => void setTimeout(() => document.querySelector('a').click()));

async function disconnect(settings) {
  await button(settings, 'Disconnect').click();
  await expect(settings.getByText('Disconnected. Your files stay in Drive.')).toBeVisible();
  await expect(button(settings, 'Connect Google Drive')).toBeVisible();
}

test('a newcomer goes from Get Drive Link through the set-up to the link', async ({ app, site, google }) => {
  const { signIn, drive } = google;
  Object.assign(signIn, { testUsers: [], redirectUri: `https://${app.id}.chromiumapp.org/` });
  const editor = await captureRegion(app, await app.open(site.url('secret.html')));
  const dialog = dialogOf(editor);
  await button(editor, 'Get Drive Link').press('Enter');
  await expect(dialog.getByRole('link', { name: 'Add yourself as a test user' })).toBeVisible();
  expect(
    (await new AxeBuilder({ page: editor }).include('dialog').setLegacyMode().analyze()).violations,
  ).toEqual([]);
  await editor.keyboard.press('Escape');
  await expect(button(editor, 'Get Drive Link')).toBeFocused();

  await button(editor, 'Get Drive Link').click();
  await button(dialog, 'Copy redirect address').click();
  await expect(dialog.getByText('Copied!')).toBeVisible();
  expect(await clipboardText(app, editor)).toBe(signIn.redirectUri);
  await dialog.getByLabel('Google client ID').fill(` "${CLIENT_ID}"`);
  await connectIn(editor);
  await expect(dialog.getByText('your account is not a test user')).toBeVisible();
  expect(drive.files()).toEqual([]);

  signIn.testUsers.push(signIn.user);
  await dialog.getByLabel('Google client ID').press('Enter');
  await linkCopied(editor);
  await expect(dialog).toBeHidden();
  expect(drive.files()).toMatchObject([{ permissions: [{ type: 'anyone' }] }]);
  expect(await clipboardText(app, editor)).toContain(drive.files()[0].id);

  // Google can renew a token through a script, after its page has loaded.
  signIn.silentReply = 'script';
  signIn.skipTime(3600);
  await button(editor, 'Get Drive Link').click();
  await expect.poll(() => signIn.requests.at(-1).prompt).toBe('none');
  await linkCopied(editor);

  // A test user's grant ends after a week, and the click is the first to find out.
  signIn.skipTime(7 * 24 * 3600);
  await button(editor, 'Get Drive Link').click();
  await expect(dialog.getByText('Google wants user@example.com to sign in again.')).toBeVisible();
  await connectIn(editor);
  await linkCopied(editor);
  expect(drive.files()).toHaveLength(1);
});

// No capture is open here, since a request of the outbox would find the token revoked first and drop it.
test('Disconnect is confirmed when Google has already ended the access', async ({ app, google }) => {
  const settings = await connectDrive(app);
  google.signIn.revokeAccess();
  await disconnect(settings);
});

test('a cancelled sign-in shares nothing later, and the library gives a link too', async ({
  app,
  site,
  google,
}) => {
  const { signIn, drive } = google;
  const editor = await captureRegion(app, await app.open(site.url('secret.html')));
  const dialog = dialogOf(editor);

  // Google's window is closed, the dialog is left open, and Drive is connected in another tab.
  signIn.consent = 'ask';
  await button(editor, 'Get Drive Link').click();
  await dialog.getByLabel('Google client ID').fill(CLIENT_ID);
  await (await consentPageAfter(app, () => connectIn(editor))).close();
  await expect(dialog.getByText('Sign-in was cancelled')).toBeVisible();
  signIn.consent = 'approve';
  const settings = await connectDrive(app);
  await editor.bringToFront();
  await expect(editor.getByText('No link was made')).toBeVisible();
  await savedToDrive(editor);
  await disconnect(settings);

  // The dialog is cancelled, and the sign-in is finished afterwards.
  signIn.consent = 'ask';
  await editor.bringToFront();
  await button(editor, 'Get Drive Link').click();
  const consent = await consentPageAfter(app, () => connectIn(editor));
  await button(dialog, 'Cancel').click();
  await allow(consent);
  await savedToDrive(editor);
  await disconnect(settings);
  expect(sharedFiles(drive)).toEqual([]);

  signIn.consent = 'approve';
  const library = await openLibrary(app);
  await button(library, 'Get Link').click();
  await connectIn(library);
  await linkCopied(library);
  expect(await clipboardText(app, library)).toContain(sharedFiles(drive)[0].id);
});

test('a store build falls back to the web flow', async ({ startBrowser, site, google }, { outputDir }) => {
  test.slow();
  const { signIn } = google;
  const extension = join(outputDir, 'store-build');
  execFileSync('npx', ['vite', 'build', '--logLevel', 'error', '--outDir', extension], {
    env: { ...process.env, GOOGLE_CLIENT_ID: BROWSER_CLIENT_ID, GOOGLE_WEB_CLIENT_ID: CLIENT_ID },
  });
  const app = await startBrowser({ extension });
  const worker = await app.worker();
  await worker.evaluate(claimToBeChrome);
  await app.context.addInitScript(claimToBeChrome);
  const editor = await captureRegion(app, await app.open(site.url('secret.html')));
  const settings = await openSettings(app);
  const webSignIns = () => signIn.requests.filter(({ prompt }) => prompt !== 'none').length;

  async function connectWhen(situation) {
    // The first round keeps Chromium's own `getAuthToken`, which has no Google account behind it.
    if (situation) await worker.evaluate(replaceGetAuthToken, situation);
    await editor.bringToFront();
    await button(editor, 'Get Drive Link').click();
    await connectIn(editor);
  }
  async function expectLink(expectedWebSignIns) {
    await expect(dialogOf(editor)).toBeHidden();
    await linkCopied(editor);
    expect(webSignIns()).toBe(expectedWebSignIns);
  }

  for (const [round, name] of [undefined, 'browser sign-in off', 'Vivaldi'].entries()) {
    await connectWhen(SITUATIONS[name]);
    await expectLink(round + 1);
    await disconnect(settings);
  }

  await connectWhen(SITUATIONS.declined);
  await expect(dialogOf(editor).getByText('Sign-in was cancelled')).toBeVisible();
  expect(webSignIns()).toBe(3);
  await button(editor, 'Sign in another way').click();
  await expectLink(4);
  await disconnect(settings);

  await worker.evaluate(replaceGetAuthToken, SITUATIONS['no window opens']);
  await button(settings, 'Connect Google Drive').click();
  await button(settings, 'Sign in another way').click();
  await expect(settings.getByText('Connected as user@example.com')).toBeVisible();
  await disconnect(settings);

  await connectWhen(consenting(signIn.grant()));
  await expectLink(5);

  // When the browser's sign-in stops working, the web flow renews the token unseen.
  await worker.evaluate(replaceGetAuthToken, SITUATIONS['browser sign-in off']);
  await button(editor, 'Get Drive Link').click();
  await expect.poll(() => signIn.requests.at(-1).prompt).toBe('none');
  await expectLink(5);
});
