import { CLIENT_ID, DRIVE_SCOPE } from '../../fakes/google/oauth.ts';
import { decodePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  captureRegion,
  clipboardText,
  draw,
  exported,
  storedRecords,
} from '../../support/user/basics.ts';
import { connectDrive, savedToDrive } from '../../support/user/drive.ts';

const MAGENTA = [255, 0, 255];
const secretPixels = (bytes) => decodePng(bytes).count(MAGENTA);
const blurSecret = (editor) => draw(editor, 'Blur', [95, 95], [225, 145]);

test('from nothing set up to a link, which changes only at a click', async ({ app, site, google }) => {
  const { signIn, drive } = google;
  const editor = await captureRegion(app, await app.open(site.url('secret.html')));
  await expect(button(editor, 'Get Drive Link')).toBeEnabled();
  const [settings] = await Promise.all([
    app.context.waitForEvent('page'),
    button(editor, 'Connect Google Drive').click(),
  ]);
  await expect(settings.getByText(`https://${app.id}.chromiumapp.org/`)).toBeVisible();

  for (const [clientId, consent, outcome] of [
    ['GOCSPX-a-secret', 'approve', 'That is not a Google client ID'],
    ['unknown.apps.googleusercontent.com', 'approve', 'the client ID and redirect address'],
    [CLIENT_ID, 'deny', 'Sign-in was cancelled, or your account is not a test user'],
    [CLIENT_ID, 'untick-drive', 'was not granted'],
    [CLIENT_ID, 'wrong-state', 'did not belong to this sign-in'],
    [CLIENT_ID, 'approve', 'Connected as user@example.com'],
  ]) {
    signIn.consent = consent;
    await settings.getByLabel('Google client ID').fill(clientId);
    await button(settings, 'Connect Google Drive').click();
    await expect(settings.getByText(outcome)).toBeVisible();
  }
  expect(new Set(signIn.requests.map(({ scope }) => scope))).toEqual(new Set([DRIVE_SCOPE]));

  await editor.bringToFront();
  await savedToDrive(editor);
  expect(drive.folders()).toMatchObject([{ name: 'screenshots', parents: ['root'] }]);
  expect(drive.files()).toMatchObject([
    { mimeType: 'image/png', parents: [drive.folders()[0].id], permissions: [] },
  ]);

  await blurSecret(editor);
  await button(editor, 'Get Drive Link').click();
  await expect(editor.getByText('Link copied. Anyone with the link can view it.')).toBeVisible();
  const [file] = drive.files();
  expect(await clipboardText(app, editor)).toBe(drive.store.describe(file).webViewLink);
  expect(file.name).toMatch(/^screenshot-\d{4}(-\d\d){5}\.png$/);
  expect(file.permissions).toMatchObject([{ type: 'anyone', role: 'reader' }]);
  expect(file.held.map(secretPixels)).toEqual([0]);

  await draw(editor, 'Rectangle', [300, 40], [400, 120]);
  await expect(editor.getByText('Your link still shows the older picture.')).toBeVisible();
  await expect(button(editor, 'Get Drive Link')).toBeDisabled();
  expect(file.held).toHaveLength(1);
  await button(editor, 'Update Link').click();
  await savedToDrive(editor);
  expect(drive.files().map(({ id, revisions }) => [id, revisions.length])).toEqual([[file.id, 1]]);
  expect(decodePng(file.bytes).data.equals((await exported(editor)).data)).toBe(true);

  await button(settings, 'Disconnect').click();
  await expect(settings.getByText('Your files stay in Drive.')).toBeVisible();
  expect(signIn.hasGrant()).toBe(false);
  await expect(button(editor, 'Connect Google Drive')).toBeVisible();
});

test('a blur drawn during the upload or the sharing never reaches a link', async ({
  app,
  site,
  google: { drive },
}) => {
  await connectDrive(app);
  const uploading = drive.hold('upload');
  const editor = await captureRegion(app, await app.open(site.url('secret.html')));
  const finishUpload = await uploading;
  await expect(editor.getByText('Saving to Drive…')).toBeVisible();
  await draw(editor, 'Blur', [95, 95], [160, 145]);
  const uploadingAgain = drive.hold('upload');
  finishUpload();
  const finishSecondUpload = await uploadingAgain;
  await expect(button(editor, 'Get Drive Link')).toBeDisabled();
  finishSecondUpload();

  const sharing = drive.hold('share');
  await button(editor, 'Get Drive Link').click();
  const finishSharing = await sharing;
  await draw(editor, 'Blur', [230, 150], [150, 95]);
  await expect.poll(() => storedRecords(editor, 'captures')).toMatchObject([{ revision: 2 }]);
  finishSharing();
  await expect(editor.getByText('The picture changed, so no link was made.')).toBeVisible();
  expect(drive.files().filter(({ wasShared }) => wasShared)).toEqual([]);

  await button(editor, 'Get Drive Link').click();
  await expect(editor.getByText('Link copied.')).toBeVisible();
  expect(drive.files().map(({ held }) => held.map(secretPixels))).toEqual([[0]]);
});

test('a full Drive, an expired token, revoked access and company policy', async ({ app, site, google }) => {
  const { signIn, drive } = google;
  await connectDrive(app);
  drive.fail('upload', { status: 403, reason: 'storageQuotaExceeded' });
  const editor = await captureRegion(app, await app.open(site.url('secret.html')));
  await expect(editor.getByText('Your Google Drive is full.')).toBeVisible();

  signIn.expireTokens();
  await button(editor, 'Retry').click();
  await savedToDrive(editor);
  expect(signIn.requests.slice(1)).toMatchObject([{ prompt: 'none', login_hint: signIn.user }]);

  signIn.revokeAccess();
  await blurSecret(editor);
  await button(editor, 'Connect Google Drive').click();
  await savedToDrive(editor);
  expect(drive.files().map(({ bytes }) => secretPixels(bytes))).toEqual([0]);

  drive.fail('share', { status: 400, reason: 'publishOutNotPermitted' });
  await editor.bringToFront();
  await button(editor, 'Get Drive Link').click();
  await expect(editor.getByText(/Link copied.*saved, but private/)).toBeVisible();
  expect(await clipboardText(app, editor)).toContain(drive.files()[0].id);
});

test('the last edit arrives although the editor and then the browser were closed', async ({
  startBrowser,
  site,
  google: { drive },
}) => {
  const app = await startBrowser();
  await connectDrive(app);
  const editor = await captureRegion(app, await app.open(site.url('secret.html')));
  await savedToDrive(editor);
  const uploading = drive.hold('upload');
  await blurSecret(editor);
  await expect.poll(() => storedRecords(editor, 'captures')).toMatchObject([{ revision: 1 }]);
  await editor.close();
  const finishUpload = await uploading;
  await app.context.close();
  finishUpload();

  await startBrowser();
  await expect.poll(() => drive.files().map(({ bytes }) => secretPixels(bytes))).toEqual([0]);
});
