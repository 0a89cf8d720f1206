import { writeFile } from 'node:fs/promises';
import { expect, test } from '../../support/test.ts';
import { button, captureRegion, chooseFromMenu, draw } from '../../support/user/basics.ts';
import { connectDrive, savedToDrive } from '../../support/user/drive.ts';
import { cardOf, chooseFiles, later, openLibrary } from '../../support/user/library.ts';

const MAY_BE_OPEN = 'cannot be reached, and may still be open';

async function linkedCapture(app, site) {
  await connectDrive(app);
  const editor = await captureRegion(app, await app.open(site.url('secret.html')));
  await button(editor, 'Get Drive Link').click();
  await expect(editor.getByText('Link copied.')).toBeVisible();
  const choose = (item) => chooseFromMenu(editor, 'Drive Actions', item);
  return { editor, choose, status: editor.locator('.drive-status') };
}

test('in a shared drive a link is updated, closed as far as it can be, and deleted', async ({
  app,
  site,
  google: { drive },
}) => {
  const { editor, choose, status } = await linkedCapture(app, site);
  const [file] = drive.files();
  const sharedDrive = drive.store.moveToSharedDrive(file, { members: ['kim@example.com'] });
  sharedDrive.permissions.push({ id: 'example.com', type: 'domain', domain: 'example.com' });
  drive.quirks.pageSize = 1;

  drive.fail('deleteRevision', { status: 403, reason: 'revisionNotDeletable' }, 2);
  await draw(editor, 'Blur', [95, 95], [225, 145]);
  await button(editor, 'Update Link').click();
  await expect(status).toContainText('Keep forever');
  await button(editor, 'Retry').click();
  await savedToDrive(editor);
  expect(drive.files().map(({ id, revisions }) => [id, revisions.length])).toEqual([[file.id, 1]]);

  await choose('Stop Sharing');
  await expect(
    editor.getByText(/still shared with kim@example.com .*shared drive.*your organisation/),
  ).toBeVisible();
  await expect(button(editor, 'Open in Drive')).toBeVisible();
  await expect(status).toContainText('Your organisation');
  expect(file.permissions).toEqual([]);

  await choose('Delete from Drive');
  await button(editor, 'Delete').click();
  await expect(status).toContainText('Not in Drive');
  expect(drive.files()).toEqual([]);
});

test('a linked file that is out of reach is never called private, replaced or deleted', async ({
  app,
  site,
  google: { drive },
}) => {
  const { editor, choose, status } = await linkedCapture(app, site);
  const file = Object.assign(drive.files()[0], { madeByApp: false });
  await choose('Stop Sharing');
  await expect(editor.getByRole('status').getByText(MAY_BE_OPEN)).toBeVisible();
  await expect(status).toContainText('Sharing not confirmed');
  await expect(editor.getByText(/Only you|Private|Saved to Drive/)).toHaveCount(0);

  await draw(editor, 'Blur', [95, 95], [225, 145]);
  await button(editor, 'Update Link').click();
  await expect(status).toContainText('The link was not updated.');
  expect(drive.files()).toEqual([file]);

  await choose('Delete from Drive');
  await button(editor, 'Delete').click();
  await expect(status).toContainText(`The old file ${MAY_BE_OPEN}`);
  await expect(button(status, 'Open in Drive')).toBeVisible();
  await expect(status).not.toContainText('Not in Drive');

  file.madeByApp = true;
  await choose('Retry Deletion');
  await expect(status).toContainText('Not in Drive');
  expect(drive.files()).toEqual([]);
});

test('the library follows changes made in Drive, and warns of a file that outlives its item', async ({
  app,
  google: { drive },
}) => {
  await connectDrive(app);
  const library = await openLibrary(app);
  await chooseFiles(library, () => button(library, 'Upload Files').click(), [['notes.txt', 'Notes']]);
  const card = cardOf(library, 'notes.txt');
  await expect(card).toContainText('Private');
  const [file] = drive.files();
  file.permissions.push({ id: 'anyoneWithLink', type: 'anyone' });
  await library.reload();
  await expect(card).toContainText('Anyone with the link');

  file.madeByApp = false;
  await library.reload();
  await expect(card).toContainText(`The file ${MAY_BE_OPEN}`);
  await chooseFromMenu(card, 'Drive Actions', 'Save as New File');
  await expect(card).toContainText('Private');
  await expect(card).toContainText(`The old file ${MAY_BE_OPEN}`);

  await button(card, 'Get Link').click();
  await expect(card).toContainText('Anyone with the link');
  // Deleting the item here starts the job afresh, so Drive may be asked twice.
  drive.fail('delete', { status: 403, reason: 'dailyLimitExceeded' }, Infinity);
  await chooseFromMenu(card, 'Actions', 'Delete');
  await button(library, 'From Both').click();
  await expect(library.getByText('Deleting 1 item')).toBeVisible();
  await later(app, 30_000, 'library-bin');
  const failed = library.getByText(/may still be open to others. The Google project/).locator('../..');
  await expect(failed).toBeVisible();
  drive.heal();
  await button(failed, 'Retry Deletion').click();
  const warning = library.getByText(`notes.txt: The old file ${MAY_BE_OPEN}`);
  await expect(warning).toBeVisible();
  await expect.poll(() => drive.files()).toEqual([file]);
  await library.reload();
  await button(library, 'Dismiss Warning').click();
  await expect(warning).toBeHidden();
});

test('an upload whose session stops advancing finishes in a new one', async ({ app, google: { drive } }) => {
  await connectDrive(app);
  const library = await openLibrary(app);
  const [path, content] = [test.info().outputPath('large'), Buffer.alloc(5_000_001, 'seven 7')];
  await writeFile(path, content);
  drive.randomFault = () => {
    if (drive.calls('chunk').length === 2) [...drive.sessions.values()][0].isDead = true;
  };
  const [chooser] = await Promise.all([
    library.waitForEvent('filechooser'),
    button(library, 'Upload Files').click(),
  ]);
  await chooser.setFiles(path);
  await expect(cardOf(library, 'large')).toContainText('Private');
  expect([drive.sessions.size, drive.files()[0].bytes.equals(content)]).toEqual([2, true]);
});

test('a closed link is reopened only on request, and a deletion that waits for a sign-in says that the link is open', async ({
  app,
  site,
  google: { drive, signIn },
}) => {
  const { editor, choose, status } = await linkedCapture(app, site);
  const [file] = drive.files();
  file.permissions = [];
  await choose('Copy Link');
  await expect(editor.getByText('The link was closed in Drive. Only you can open it.')).toBeVisible();
  expect(file.permissions).toEqual([]);
  await button(editor, 'Share Again').click();
  await expect(editor.getByText('Anyone with the link can view it.')).toBeVisible();

  signIn.revokeAccess();
  await choose('Delete from Drive');
  await button(editor, 'Delete').click();
  await expect(status).toContainText(/link is still open.*sign in again/s);
  await expect(cardOf(await openLibrary(app), /./).first()).toContainText('link is still open');
  expect(drive.files()).toEqual([file]);
});
