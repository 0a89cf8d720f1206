import { runJob } from './schedule.ts';
import { outbox } from './stored-outbox.ts';

/** Stores the job of deleting an item's Drive file for good. The job outlives the item. */
export async function deleteFromDrive(id: string): Promise<void> {
  await outbox.deleteFile(id);
  runJob(id);
}

/** For an item that has been deleted here: ends its upload, and drops its record once nothing is left to delete. */
export async function forgetDrive(id: string): Promise<void> {
  await outbox.cancel(id);
  runJob(id);
}
