import { vi } from 'vitest';
import { Outbox } from '../../src/background/drive/outbox.ts';
import { driveState } from '../../src/core/drive/record.ts';
import { DriveClient } from '../../src/services/drive/client.ts';
import { createDriveStandIn } from '../fakes/google/drive.ts';
import { createSignInStandIn } from '../fakes/google/oauth.ts';
import { createLockManager } from '../fakes/web-locks.ts';

export const LARGE = Buffer.alloc(9_000_001, 'seven 7');

/** An outbox over the Drive stand-in and a store in memory. Its actions work on the item `a` by default. */
export function setUp() {
  vi.stubGlobal('navigator', { locks: createLockManager() });
  const signIn = createSignInStandIn();
  const drive = createDriveStandIn(signIn);
  const [captures, records, folders] = [new Map(), new Map(), new Map()];
  const choices = { folderName: 'screenshots', audience: 'anyone' };
  let token = null;
  const tokens = { get: async () => (token ??= signIn.issueToken()), invalidate: async () => (token = null) };
  const record = (id = 'a') => records.get(id) ?? {};
  const outbox = new Outbox({
    drive: new DriveClient({ tokens, fetch: drive.fetch, sleep: async () => {} }),
    folderMemory: (key) => ({
      recall: async () => folders.get(key),
      remember: async (id) => folders.set(key, id),
    }),
    folderName: async () => choices.folderName,
    linkAudience: async () => choices.audience,
    isLarge: async (id) => captures.get(id)?.blob.size >= LARGE.length,
    dropRecord: async (id) => records.delete(id),
    revisionOf: async (id) => captures.get(id)?.revision,
    isDeleted: async (id) => !captures.has(id),
    contentOf: async (id) => captures.get(id),
    loadRecord: async (id) => record(id),
    updateRecord: async (id, change) => records.set(id, change(record(id))).get(id),
  });
  const revision = (id = 'a') => captures.get(id)?.revision ?? 0;
  const edit = (picture, id = 'a') => {
    const blob = new Blob([picture], { type: 'image/png' });
    captures.set(id, { blob, name: `${id}.png`, revision: revision(id) + 1 });
    return outbox.want(id, revision(id));
  };
  const run = (id = 'a') => outbox.run(id);
  return {
    ...{ signIn, drive, folders, record, edit, run, outbox, choices, captures, records },
    save: (picture, id) => edit(picture, id).then(() => run(id)),
    share: () => outbox.share('a', revision()),
    takeBack: () => outbox.takeBack('a', revision()),
    approve: () => outbox.approve('a', revision()),
    state: () => driveState(record(), revision()),
    pictures: () => drive.files().map(({ bytes }) => `${bytes}`),
  };
}
