import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { setUp } from '../../../tests/support/outbox.ts';
import { accessLabel } from '../../core/drive/access.ts';
import { leftBehindFiles } from '../../core/drive/record.ts';
import { describeRemainingAccess } from '../../core/drive/remaining-access.ts';

const ANYONE = { id: 'anyoneWithLink', type: 'anyone' };
const DOMAIN = { id: 'example.com', type: 'domain', domain: 'example.com' };
const person = (emailAddress) => ({ id: emailAddress, type: 'user', emailAddress });

async function saved() {
  const world = setUp();
  const { drive, outbox, record, signIn } = world;
  await world.save('secret');
  return {
    ...world,
    file: drive.files()[0],
    folder: drive.folders()[0],
    label: () => accessLabel(record().file),
    check: () => outbox.checkAccess('a', signIn.user),
    stop: () => outbox.stopSharing('a').then(describeRemainingAccess),
    warnings: () => leftBehindFiles(record()).map(({ id, reason }) => [id, reason]),
  };
}

async function linked() {
  const world = await saved();
  await world.share();
  return world;
}

describe('Stop Sharing', () => {
  test('finds a link behind many pages of members, even if a page token is refused', async () => {
    const { drive, file, stop, label } = await linked();
    drive.store.moveToSharedDrive(file, {
      members: ['a', 'b', 'c', 'd', 'e'].map((name) => `${name}@x.test`),
    });
    drive.quirks.pageSize = 2;
    drive.randomFault = (name) =>
      name === 'listPermissions' && drive.calls(name).length === 2 && { status: 400, reason: 'invalid' };
    expect(await stop()).toContain('a@x.test, b@x.test, c@x.test and 2 more (through its shared drive)');
    expect([file.permissions, label()]).toEqual([[], 'In a shared drive']);
  });

  test('goes on past an inherited permission, and names who is left', async () => {
    const { file, folder, stop, label } = await linked();
    folder.permissions.push(DOMAIN);
    file.permissions.push(person('kim@x.test'));
    expect(await stop()).toContain(
      'people in your organisation (through its folder); kim@x.test (set on the file itself)',
    );
    expect([file.permissions, label()]).toEqual([[person('kim@x.test')], 'Your organisation']);
  });

  test('goes on past any other refusal, and claims nothing', async () => {
    const { drive, file, stop, label } = await linked();
    file.permissions.unshift(DOMAIN);
    drive.fail('unshare', { status: 403, reason: 'insufficientFilePermissions' });
    await expect(stop()).rejects.toThrow('no longer lets');
    expect([file.permissions, label()]).toEqual([[DOMAIN], 'Sharing not confirmed']);
  });
});

describe('a linked file that answers 404', () => {
  test('is not closed, shared or replaced, and recovers once it is back in reach', async () => {
    const { file, stop, share, edit, approve, run, label, pictures } = await linked();
    file.madeByApp = false;
    expect(await stop()).toContain('cannot be reached');
    await expect(share()).rejects.toThrow('may still be open');
    await edit('blurred').then(approve);
    expect((await run()).failure.message).toContain('not updated');
    expect([label(), pictures()]).toEqual(['Sharing not confirmed', ['secret']]);
    file.madeByApp = true;
    await run();
    expect([label(), pictures(), file.revisions.length]).toEqual(['Anyone with the link', ['blurred'], 1]);
  });

  test('is not taken to have lost its old revisions', async () => {
    const { drive, edit, approve, run, record } = await linked();
    drive.fail('listRevisions', { status: 404, reason: 'notFound' });
    await edit('blurred').then(approve);
    expect((await run()).failure.message).toContain('older picture');
    expect(record().file.cleanUp).toBeDefined();
  });

  test('is warned of after its item is deleted, until Drive confirms the deletion', async () => {
    const { file, outbox, captures, records, run, warnings, pictures } = await linked();
    file.madeByApp = false;
    captures.clear();
    await outbox.deleteFile('a').then(() => run());
    expect([await outbox.deleteLeftBehind('a'), warnings()]).toEqual([false, [[file.id, 'unreachable']]]);
    file.madeByApp = true;
    expect([await outbox.deleteLeftBehind('a'), pictures(), records.size]).toEqual([true, [], 0]);
  });

  test('is warned of when the outbox replaces it, unlike a file that was never shared', async () => {
    const { drive, file, save, share, warnings, state } = await saved();
    file.madeByApp = false;
    await save('second');
    expect(warnings()).toEqual([]);
    drive.fail('share', 'lose-reply', 4);
    await expect(share()).rejects.toThrow();
    const second = Object.assign(drive.files()[1], { madeByApp: false });
    await save('third');
    expect([state(), warnings()]).toEqual(['saved', [[second.id, 'unreachable']]]);
  });
});

test('a link that stays with another account is warned of', async () => {
  const { file, outbox, warnings } = await linked();
  await outbox.disown('a');
  expect(warnings()).toEqual([[file.id, 'unreachable']]);
});

test('a file that only a manager may delete loses its link, and holds up no saving', async () => {
  const { drive, file, outbox, run, share, warnings, state } = await linked();
  drive.store.moveToSharedDrive(file, { role: 'writer' });
  await outbox.deleteFile('a').then(() => run());
  expect([file.permissions, warnings()]).toEqual([[], [[file.id, 'refused']]]);
  await share().then(() => run());
  expect(state()).toBe('saved');
});

test('a folder in a shared drive is found again, and counts as shared', async () => {
  const { drive, folder, folders, outbox, save, run, label } = await saved();
  drive.store.moveToSharedDrive(folder, { members: ['kim@x.test'] });
  folders.clear();
  expect((await save('next')).failure.remedy).toBe('consent');
  await outbox.want('a', 2, { isAsked: true }).then(() => run());
  expect([drive.folders(), label()]).toEqual([[folder], 'In a shared drive']);
});

test('a revision that stays pinned is named, and no second one is pinned', async () => {
  const { drive, file, edit, approve, run } = await linked();
  drive.store.write(file, Buffer.from('uploaded in Drive'));
  drive.fail('deleteRevision', { status: 403, reason: 'revisionNotDeletable' }, 99);
  await edit('blurred').then(approve);
  for (const { failure } of [await run(), await run()]) expect(failure.message).toContain('Keep forever');
  expect(file.revisions.map(({ keepForever }) => keepForever)).toEqual([true, false, false]);
});

test('a pin that Drive refuses is not reported as set', async () => {
  const { drive, edit, approve, run } = await linked();
  drive.quirks.deletesOnlyPinned = true;
  drive.fail('pinRevision', { status: 403, reason: 'revisionsLimitExceeded' });
  await edit('blurred').then(approve);
  expect((await run()).failure.message).toMatch(/revisionsLimitExceeded\)\. Try again\.$/);
});

test('a check shows what was changed in Drive, but not under another account', async () => {
  const { file, outbox, check, label } = await saved();
  file.permissions.push({ id: 'other', type: 'domain', domain: 'other.test' });
  await outbox.checkAccess('a', 'other@example.com');
  expect(label()).toBe('Private');
  await check();
  expect(label()).toBe('Shared with others');
  Object.assign(file, { trashed: true, permissions: [ANYONE] });
  await check();
  expect(label()).toBe('Anyone with the link, in Drive’s bin');
});

test('whatever is done in Drive, an action that asks it ends on “Private” only if that is true', () => {
  const changes = {
    open: ({ file }) => file.permissions.push(ANYONE),
    invite: ({ file }) => file.permissions.push(person('kim@x.test')),
    openFolder: ({ folder }) => folder.permissions.push(DOMAIN),
    move: ({ drive, file }) => drive.store.moveToSharedDrive(file, { members: ['lee@x.test'] }),
    moveAlone: ({ drive, file }) => drive.store.moveToSharedDrive(file),
    hide: ({ file }) => Object.assign(file, { madeByApp: false }),
  };
  const anyChanges = fc.subarray(Object.keys(changes));
  const property = fc.asyncProperty(
    anyChanges,
    fc.constantFrom('check', 'stop', 'share'),
    async (names, action) => {
      const world = await saved();
      world.choices.audience = 'private';
      world.drive.quirks.pageSize = 1;
      await world.share();
      for (const name of names) changes[name](world);
      await world[action]().catch(() => undefined);
      const isPrivate = world.file.madeByApp && world.drive.store.permissionsOf(world.file).length === 1;
      expect(world.label() === 'Private').toBe(isPrivate);
    },
  );
  return fc.assert(property, { seed: 13, numRuns: 150 });
});

test('a link that was closed in Drive opens again only when asked, and no wider than today’s setting', async () => {
  const { file, share, outbox, record, choices } = await linked();
  const reopen = () => outbox.share('a', record().file.revision, true);
  file.permissions = [];
  expect(await share()).toMatchObject({ access: 'private', wasClosed: true });
  choices.audience = 'private';
  expect((await share()).wasClosed).toBeUndefined();
  expect(file.permissions).toEqual([]);
  choices.audience = 'organisation';
  await reopen();
  expect(file.permissions).toMatchObject([{ type: 'domain' }]);
});
