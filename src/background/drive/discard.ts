import type { DriveRecord } from '../../core/drive/record.ts';
import { deletePermanently } from '../../services/drive/files.ts';
import type { Job } from './job.ts';

/** The change to a record that moves its file or its upload to the list of things to delete. */
export function withDiscarded(record: DriveRecord, part: 'file' | 'upload'): DriveRecord {
  const id = record[part]?.id;
  // An update in place goes to the file's own id, and the file outlives it.
  const mustDelete = id && (part === 'file' || id !== record.file?.id);
  return { [part]: undefined, ...(mustDelete && { discarded: [...(record.discarded ?? []), id] }) };
}

export async function deleteDiscarded(job: Job): Promise<void> {
  for (const id of (await job.record()).discarded ?? []) {
    await deletePermanently(job.drive, id);
    await job.update(({ discarded }) => ({ discarded: discarded?.filter((other) => other !== id) }));
  }
}

export async function discardNow(job: Job, part: 'file' | 'upload'): Promise<void> {
  await job.update((record) => withDiscarded(record, part));
  await deleteDiscarded(job);
}

/** Marks the capture's file for deletion, and stores the job of saving a new one. */
export async function replaceFileLater(job: Job, revision: number): Promise<void> {
  await job.update((record) => ({ ...withDiscarded(record, 'file'), wanted: record.wanted ?? revision }));
}

/** The change to a record that ends its upload. A job remains only if Drive holds something to delete. */
export function withUploadCancelled(record: DriveRecord): DriveRecord {
  const ended = { ...record, ...withDiscarded(record, 'upload') };
  const hasWork = ended.discarded?.length || ended.file?.cleanUp;
  return {
    ...ended,
    file: ended.file && { ...ended.file, approved: undefined },
    wanted: hasWork ? (record.wanted ?? 0) : undefined,
    asked: undefined,
    failure: undefined,
    isWithheld: true,
  };
}
