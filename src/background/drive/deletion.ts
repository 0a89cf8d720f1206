import { withoutDeletion } from '../../core/library/entry.ts';
import { changeEntry, loadEntry } from '../../services/store/entries.ts';
import { runJob } from './schedule.ts';
import { outbox } from './stored-outbox.ts';

/** Stores the job of deleting an item's Drive file for good. The job outlives the item. */
export async function deleteFromDrive(id: string): Promise<void> {
  await outbox.deleteFile(id);
  runJob(id);
}

/**
 * Hands the library's pending deletion from Drive to the outbox, if the item has one. A click to save or share calls
 * this first. Otherwise the deletion would come afterwards and break the link that the user has just copied.
 */
export function finishPendingDriveDeletion(id: string): Promise<void> {
  return navigator.locks.request(`drive-deletion-${id}`, async () => {
    if (!(await loadEntry(id))?.deletion?.inDrive) return;
    await deleteFromDrive(id);
    await changeEntry(id, (entry) => withoutDeletion(entry, { here: false, inDrive: true }));
  });
}

/** For an item that has been deleted here: ends its upload, and drops its record once nothing is left to delete. */
export async function releaseDriveRecord(id: string): Promise<void> {
  await outbox.cancel(id);
  runJob(id);
}
