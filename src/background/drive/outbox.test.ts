import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LARGE, setUp } from '../../../tests/support/outbox.ts';
import { nextAttemptAt } from '../../core/drive/record.ts';

const BUSY = { status: 503, reason: 'backendError' };

describe('saving', () => {
  test('each picture gets a private file of its own, and the one before is deleted', async () => {
    const { drive, save, state, pictures } = setUp();
    drive.quirks.visibleToDomain = true;
    await save('secret');
    await save('blurred');
    await save('blurred');
    expect([state(), pictures()]).toEqual(['saved', ['blurred']]);
    expect(drive.calls('upload')).toHaveLength(2);
    expect(drive.folders()).toMatchObject([{ name: 'screenshots', parents: ['root'] }]);
    expect(drive.files()[0]).toMatchObject({ parents: [drive.folders()[0].id], permissions: [] });
    expect(drive.files()[0].held).toHaveLength(1);
  });

  test('an upload whose replies were all lost is deleted once the picture has changed', async () => {
    const { drive, save, pictures } = setUp();
    drive.fail('upload', 'lose-reply');
    drive.fail('upload', 'drop', 3);
    expect((await save('secret')).failure.remedy).toBe('wait');
    await save('blurred');
    expect(pictures()).toEqual(['blurred']);
  });

  test('a renamed folder is found again, a binned one is replaced, and the user’s own is left alone', async () => {
    const { drive, signIn, folders, save } = setUp();
    const mimeType = 'application/vnd.google-apps.folder';
    drive.store.create(signIn.user, { name: 'screenshots', mimeType, madeByApp: false });
    await save('1', 'a');
    const ours = drive.folders()[1];
    ours.name = 'renamed';
    folders.clear();
    await save('2', 'b');
    ours.trashed = true;
    await save('3', 'c');
    expect(drive.files().map(({ parents }) => parents[0])).toEqual([ours.id, ours.id, drive.folders()[2].id]);
  });

  test.each([
    [403, 'storageQuotaExceeded', /Drive is full/, 'retry'],
    [403, 'accessNotConfigured', /Drive API is off/, 'retry'],
    [403, 'domainPolicy', /organisation blocks/, 'retry'],
    [403, 'dailyLimitExceeded', /quota/, 'retry'],
    [403, 'insufficientPermissions', /Connect again/, 'sign-in'],
    [401, 'authError', /Connect it again/, 'sign-in'],
    [403, 'userRateLimitExceeded', /busy/, 'wait'],
    [500, 'backendError', /busy/, 'wait'],
  ])('%i %s is explained, and the job is kept', async (status, reason, message, remedy) => {
    const { drive, save, run, pictures } = setUp();
    drive.fail('upload', { status, reason }, 99);
    const failed = await save('picture');
    expect(failed.failure).toMatchObject({ message: expect.stringMatching(message), remedy });
    expect(Number.isFinite(nextAttemptAt(failed))).toBe(remedy === 'wait');
    drive.heal();
    expect((await run()).failure).toBeUndefined();
    expect(pictures()).toEqual(['picture']);
  });

  test('damaged bytes are not called saved', async () => {
    const { drive, save, state, pictures } = setUp();
    drive.quirks.corruptsUploads = true;
    await save('picture');
    expect([state(), pictures()]).toEqual(['failed', []]);
  });

  test('a capture never moves to another account', async () => {
    const { signIn, save, pictures } = setUp();
    await save('first');
    signIn.user = 'other@example.com';
    signIn.expireTokens();
    expect((await save('second')).failure.message).toContain('user@example.com');
    expect(pictures()).toEqual(['first']);
  });

  test('200 uploads, with a fifth of all requests failing, end as 200 intact files in one folder', async () => {
    const { drive, save, run, pictures } = setUp();
    const dice = fc.sample(fc.noBias(fc.nat(19)), { seed: 6, numRuns: 5000 });
    const faults = ['drop', 'lose-reply', BUSY, { status: 403, reason: 'rateLimitExceeded' }];
    drive.randomFault = () => faults[dice.pop()];
    drive.quirks.listsLag = true;
    const ids = Array.from({ length: 200 }, (_, index) => `capture ${index}`);
    await Promise.all(ids.map((id) => save(id, id).then(() => run(id))));
    expect(pictures().sort()).toEqual(ids.sort());
    expect(drive.folders()).toHaveLength(1);
  });
});

describe('a large file', () => {
  const sent = (drive) => drive.calls('chunk').reduce((total, { size }) => total + size, 0);

  test.each([
    ['all goes well', () => {}],
    ['Drive keeps part of each chunk', ({ quirks }) => (quirks.bytesKeptPerChunk = 3 * 1024 * 1024)],
    ['Range cannot be read', ({ quirks }) => (quirks.hidesRange = true)],
    [
      'replies are lost',
      (drive) => (drive.randomFault = () => drive.calls('chunk').length % 2 && 'lose-reply'),
    ],
  ])('arrives when %s', async (_, arrange) => {
    const { drive, save, state } = setUp();
    arrange(drive);
    await save(LARGE);
    expect(state()).toBe('saved');
    expect(drive.files().map(({ bytes }) => bytes.equals(LARGE))).toEqual([true]);
  });

  test.each([
    ['resumes where it stopped', false, LARGE.length],
    ['starts again when its session has expired', true, LARGE.length + 4 * 1024 * 1024],
  ])('%s', async (_, hasExpired, bytes) => {
    const { drive, save, run, state } = setUp();
    drive.fail('chunk', 'lose-reply');
    drive.fail('chunk', BUSY, 3);
    await save(LARGE);
    expect(state()).toBe('failed');
    if (hasExpired) drive.sessions.clear();
    await run();
    expect([state(), sent(drive)]).toEqual(['saved', bytes]);
  });

  test.each([false, true])(
    'is not stored twice after a lost last reply (conflict at the end: %s)',
    async (isLate) => {
      const { drive, save, run, state } = setUp();
      drive.quirks.conflictsAtEnd = isLate;
      drive.randomFault = () => drive.calls('chunk').length >= 3 && 'lose-reply';
      await save(LARGE);
      drive.randomFault = () => undefined;
      drive.sessions.clear();
      await run();
      expect([state(), drive.store.history.filter(({ bytes }) => bytes).length]).toEqual(['saved', 1]);
    },
  );

  test.each([1, 2, 3])('moves to a new session when the first dies at chunk %i', async (chunk) => {
    const { drive, save, state } = setUp();
    drive.randomFault = () => {
      if (drive.calls('chunk').length === chunk) [...drive.sessions.values()][0].isDead = true;
    };
    await save(LARGE);
    expect([state(), drive.sessions.size]).toEqual(['saved', 2]);
    expect(drive.files().map(({ bytes }) => bytes.equals(LARGE))).toEqual([true]);
  });

  test('stops when Drive keeps nothing', async () => {
    const { drive, save } = setUp();
    drive.quirks.bytesKeptPerChunk = 0;
    expect((await save(LARGE)).failure.message).toContain('stalled');
  });
});

describe('sharing', () => {
  test.each(['get', 'share'])('an edit during the %s call leaves no link and no file', async (call) => {
    const { drive, save, edit, share, run, pictures } = setUp();
    await save('secret');
    const [held, sharing] = [drive.hold(call), share()];
    const release = await held;
    await edit('blurred');
    release();
    await expect(sharing).rejects.toThrow('picture changed');
    expect(drive.files().filter(({ wasShared }) => wasShared)).toEqual([]);
    await run();
    expect(pictures()).toEqual(['blurred']);
  });

  test('a link that is taken back dies with its file', async () => {
    const { drive, save, share, takeBack, state, pictures } = setUp();
    await save('secret').then(share).then(takeBack);
    await save('blurred');
    expect([state(), pictures(), drive.files()[0].wasShared]).toEqual(['saved', ['blurred'], false]);
  });

  test('a file that may be shared is deleted first, even if its successor cannot be saved', async () => {
    const { drive, save, share, pictures } = setUp();
    await save('secret');
    drive.fail('share', 'lose-reply', 4);
    await expect(share()).rejects.toThrow('cannot be reached');
    drive.fail('upload', { status: 403, reason: 'storageQuotaExceeded' });
    await save('blurred');
    expect(pictures()).toEqual([]);
  });

  test.each([400, 403])('a refusal by policy (%i) still gives the link', async (status) => {
    const { drive, save, share, state } = setUp();
    await save('picture');
    drive.fail('share', { status, reason: 'publishOutNotPermitted' });
    expect(await share()).toMatchObject({
      isRefused: true,
      audience: 'private',
      link: expect.stringContaining(drive.files()[0].id),
    });
    expect(state()).toBe('saved');
  });

  test('a file that was binned in Drive is saved again before it is shared', async () => {
    const { drive, save, share } = setUp();
    await save('picture');
    drive.files()[0].trashed = true;
    const { link } = await share();
    expect(drive.files()).toMatchObject([{ trashed: false, wasShared: true }]);
    expect(link).toContain(drive.files()[0].id);
  });

  test('an update renames a linked file only if our name for it has changed', async () => {
    const { drive, captures, edit, save, share, approve, run } = setUp();
    async function update(picture, name) {
      await edit(picture);
      captures.get('a').name = name;
      await approve();
      await run();
      return drive.files().map((file) => [file.name, `${file.bytes}`]);
    }
    await save('first');
    await share();
    drive.files()[0].name = 'my own.png';
    expect(await update('second', 'a.png')).toEqual([['my own.png', 'second']]);
    expect(await update('third', 'b.png')).toEqual([['b.png', 'third']]);
  });

  test('an update renames a linked file whose name is unknown, as after an old backup', async () => {
    const { drive, record, edit, save, share, approve, run } = setUp();
    await save('secret').then(share);
    drive.files()[0].name = 'hunter2.png';
    record().file.name = undefined;
    await edit('blurred').then(approve);
    await run();
    expect(drive.files()).toMatchObject([{ name: 'a.png' }]);
  });

  test.each([false, true])('a link changes only when approved (pinning needed: %s)', async (needsPin) => {
    const { drive, save, share, approve, run, state, pictures } = setUp();
    Object.assign(drive.quirks, { deletesOnlyPinned: needsPin, pageSize: 1 });
    await save('first');
    const { link } = await share();
    await save('second');
    expect([state(), pictures()]).toEqual(['link-outdated', ['first']]);
    drive.fail('replace', 'lose-reply');
    await approve().then(() => run());
    expect(drive.files()[0].revisions.map(({ bytes }) => `${bytes}`)).toEqual(['second']);
    expect([state(), (await share()).link]).toEqual(['saved', link]);
  });

  test('approving one picture does not publish the next', async () => {
    const { save, edit, share, approve, state, pictures } = setUp();
    await save('blurred').then(share);
    await edit('blurred, with an arrow').then(approve);
    await save('secret');
    expect([state(), pictures()]).toEqual(['link-outdated', ['blurred']]);
  });

  test('an old revision that Drive keeps is reported until it is gone', async () => {
    const { drive, save, edit, share, approve, run, state } = setUp();
    await save('secret').then(share);
    drive.fail('deleteRevision', { status: 403, reason: 'revisionNotDeletable' }, 2);
    await edit('blurred').then(approve);
    expect((await run()).failure.message).toContain('kept an older version');
    await run();
    expect([state(), drive.files()[0].revisions.length]).toEqual(['saved', 1]);
  });

  test('whatever the order of edits, faults and clicks, a first link’s file has held only the last picture', () => {
    const events = fc.array(fc.constantFrom('edit', 'drop', 'lose-reply', '', '', '', ''), { maxLength: 60 });
    const property = fc.asyncProperty(events, async (script) => {
      const { drive, edit, run, share, pictures } = setUp();
      let edits = 0;
      drive.randomFault = () => {
        const event = script.shift();
        return event === 'edit' ? void edit(`picture ${++edits}`) : event;
      };
      await edit('picture 0');
      let shared = null;
      while (!shared)
        shared = await run()
          .then(share)
          .catch(() => null);
      const file = drive.files().find(({ id }) => shared.link.includes(id));
      expect(file.held.map(String)).toEqual([`picture ${edits}`]);
      script.length = 0;
      await run();
      expect(pictures()).toHaveLength(1);
    });
    return fc.assert(property, { seed: 2, numRuns: 100 });
  });
});

describe('the user’s choices', () => {
  test('a shared folder holds each picture until a click, and loses the one before', async () => {
    const { drive, outbox, save, run, pictures } = setUp();
    await save('first');
    drive.folders()[0].permissions.push({ id: 'friend', type: 'user' });
    expect([(await save('secret')).failure.remedy, pictures()]).toEqual(['consent', []]);
    await outbox.want('a', 2, { isAsked: true });
    expect([(await run()).file.access, pictures()]).toEqual(['folder', ['secret']]);
    expect([(await save('next')).failure.remedy, pictures()]).toEqual(['consent', []]);
  });

  test('the folder is renamed when the setting changes, and only then', async () => {
    const { drive, choices, save } = setUp();
    await save('1');
    choices.folderName = 'Bob’s \\ 写真';
    await save('2');
    expect(drive.folders()).toMatchObject([{ name: choices.folderName }]);
    drive.folders()[0].name = 'named in Drive';
    await save('3');
    expect(drive.folders()).toMatchObject([{ name: 'named in Drive' }]);
  });

  test.each([
    ['anyone', [{ type: 'anyone' }]],
    ['organisation', [{ type: 'domain', domain: 'example.com' }]],
    ['private', []],
  ])('a link for %s saves first, and can be closed', async (audience, permissions) => {
    const { drive, outbox, choices, edit, share } = setUp();
    choices.audience = audience;
    await edit('picture');
    expect([await share(), drive.files()]).toMatchObject([{ audience }, [{ permissions }]]);
    expect([(await outbox.stopSharing('a')).access, drive.files()[0].permissions]).toEqual(['private', []]);
  });

  test('a personal account’s link is not opened to all of Gmail', async () => {
    const { drive, signIn, choices, save, share } = setUp();
    signIn.user = 'someone@gmail.com';
    choices.audience = 'organisation';
    await expect(save('picture').then(share)).rejects.toThrow('no organisation');
    expect(drive.files()[0].wasShared).toBe(false);
  });

  test('a private link closes what a lost answer left open', async () => {
    const { drive, choices, save, share } = setUp();
    drive.fail('share', 'lose-reply', 4);
    await expect(save('picture').then(share)).rejects.toThrow();
    choices.audience = 'private';
    await share();
    expect(drive.files()[0].permissions).toEqual([]);
  });

  test('a deleted file comes back only at a click', async () => {
    const { outbox, save, run, share, state, pictures } = setUp();
    await save('first');
    await outbox.deleteFile('a').then(() => run());
    await save('second');
    expect([state(), pictures()]).toEqual(['unsaved', []]);
    await share();
    expect(pictures()).toEqual(['second']);
  });

  test('a deletion outlives its item and a failure, and then leaves no record', async () => {
    const { drive, outbox, captures, records, save, run, pictures } = setUp();
    await save('picture');
    await outbox.deleteFile('a');
    captures.clear();
    await outbox.cancel('a');
    drive.fail('delete', 'drop', 4);
    expect((await run()).failure.remedy).toBe('wait');
    await run();
    expect([pictures(), records.size]).toEqual([[], 0]);
  });

  test('large uploads take turns, and let a screenshot pass', async () => {
    const { drive, outbox, save, record, pictures } = setUp();
    const [ids, saving, releases] = [['x', 'y', 'z'], [], []];
    for (const id of ids) {
      const held = id !== 'z' && drive.hold('chunk');
      saving.push(save(LARGE, id));
      if (held) releases.push(await held);
    }
    await save('screenshot');
    expect([pictures(), record('z').upload]).toEqual([['screenshot'], undefined]);
    const cancelling = ids.map((id) => outbox.cancel(id));
    for (const release of releases) release();
    await Promise.all([...cancelling, ...saving]);
    expect([pictures(), drive.calls('chunk').length]).toEqual([['screenshot'], 2]);
  });
});
