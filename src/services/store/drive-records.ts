import type { DriveRecord } from '../../core/drive/record.ts';
import { publish } from './changes.ts';
import { database } from './database.ts';

export async function loadDriveRecord(id: string): Promise<DriveRecord> {
  return (await (await database()).get('drive', id)) ?? {};
}

export async function updateDriveRecord(
  id: string,
  change: (record: DriveRecord) => DriveRecord,
): Promise<DriveRecord> {
  const transaction = (await database()).transaction('drive', 'readwrite');
  const changed = change((await transaction.store.get(id)) ?? {});
  await Promise.all([transaction.store.put(changed, id), transaction.done]);
  publish({ topic: 'drive', id });
  return changed;
}

export async function dropDriveRecord(id: string): Promise<void> {
  await (await database()).delete('drive', id);
  publish({ topic: 'drive', id });
}

/** The records that hold a job, with their capture ids. The index skips all others. */
export async function listDriveJobs(): Promise<[id: string, record: DriveRecord][]> {
  const jobs: [string, DriveRecord][] = [];
  const index = (await database()).transaction('drive').store.index('wanted');
  for await (const { primaryKey, value } of index) jobs.push([primaryKey, value]);
  return jobs;
}
