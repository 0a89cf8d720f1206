import { update } from 'idb-keyval';
import { database } from './database.ts';
import { migrateLocalStorage } from './local-storage-migration.ts';

const LAST_ANNOUNCED = 'screeningTold';

/** What the automatic search hid in a capture, in words. Empty if it found nothing, undefined if it has not run. */
export const loadSecretScan = async (id: string): Promise<string | undefined> =>
  (await database()).get('screenings', id);

/** Notes that the user is being told what was hidden in this capture. False if it was also the last one announced. */
export async function claimAnnouncement(id: string): Promise<boolean> {
  await migrateLocalStorage(LAST_ANNOUNCED);
  let isNew = false;
  await update<string>(LAST_ANNOUNCED, (lastId) => {
    isNew = lastId !== id;
    return id;
  });
  return isNew;
}
