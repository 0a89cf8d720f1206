import { isExpired } from '../../core/library/entry.ts';
import { loadDriveRecord } from './drive-records.ts';
import { entriesBefore, loadEntry } from './entries.ts';

const DAY_MS = 86_400_000;
/** The delay leaves time to take back a period that was chosen by mistake. */
export const RETENTION_DELAY_MS = 60_000;

/**
 * The ids of the items that a retention period would delete: the older ones that are neither pinned nor waiting for
 * Drive. Each is judged when its turn comes, as the user may pin one while earlier ones are deleted.
 */
export async function* expiredItems(retentionDays: number): AsyncGenerator<string> {
  const cutoff = Date.now() - retentionDays * DAY_MS;
  for (const { id } of await entriesBefore(cutoff)) {
    const [entry, { wanted }] = await Promise.all([loadEntry(id), loadDriveRecord(id)]);
    if (entry && isExpired(entry, cutoff) && wanted === undefined) yield id;
  }
}
