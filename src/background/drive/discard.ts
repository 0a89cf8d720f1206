import { mayHaveBeenShared } from '../../core/drive/access.ts';
import type { DriveRecord, LeftBehindFile } from '../../core/drive/record.ts';
import { ignoreMissing, isForbidden } from '../../services/drive/errors.ts';
import { deletePermanently } from '../../services/drive/files.ts';
import { closeLinks } from '../../services/drive/permissions.ts';
import type { Job } from './job.ts';

/** The change to a record that replaces or removes what it holds on one file that was left behind. */
export function withLeftBehind(
  { leftBehind = [] }: DriveRecord,
  id: string,
  file?: LeftBehindFile,
): DriveRecord {
  const files = [...leftBehind.filter((other) => other.id !== id), ...(file ? [file] : [])];
  return { leftBehind: files.length > 0 ? files : undefined };
}

/** The change to a record that lets go of its file, but keeps the link if others may be able to open it. */
function withoutFile(record: DriveRecord): DriveRecord {
  const { file } = record;
  if (!file || !mayHaveBeenShared(file)) return { file: undefined };
  const { id, link, name } = file;
  return { file: undefined, ...withLeftBehind(record, id, { id, link, name }) };
}

/** The change to a record that moves its file or its upload to the list of things to delete. */
export function withDiscarded(record: DriveRecord, part: 'file' | 'upload'): DriveRecord {
  const id = record[part]?.id;
  // An update in place goes to the file's own id, and the file outlives it.
  const mustDelete = id && (part === 'file' || id !== record.file?.id);
  const removed = part === 'file' ? withoutFile(record) : { upload: undefined };
  return { ...removed, ...(mustDelete && { discarded: [...(record.discarded ?? []), id] }) };
}

/** Gives what the user must be told about, if Drive does not confirm the deletion. */
async function tryToDelete({ drive, record }: Job, id: string): Promise<LeftBehindFile | undefined> {
  const shared = (await record()).leftBehind?.find((file) => file.id === id);
  try {
    return (await deletePermanently(drive, id)) ? undefined : shared && { ...shared, reason: 'unreachable' };
  } catch (error) {
    if (!isForbidden(error)) throw error;
  }
  // The file has to stay, but its link may still be ours to close.
  await closeLinks(drive, id).catch((error: unknown) => isForbidden(error) || ignoreMissing(error));
  const link = shared?.link ?? `https://drive.google.com/file/d/${encodeURIComponent(id)}/view`;
  return { ...shared, id, link, reason: 'refused' };
}

/** A file that cannot be deleted does not hold up the job. It stays in `leftBehind`, where the user sees it. */
export async function deleteFiles(job: Job, ids: readonly string[]): Promise<void> {
  for (const id of ids) {
    const left = await tryToDelete(job, id);
    await job.update((record) => ({
      ...withLeftBehind(record, id, left),
      discarded: record.discarded?.filter((other) => other !== id),
    }));
  }
}

export async function deleteDiscarded(job: Job): Promise<void> {
  await deleteFiles(job, (await job.record()).discarded ?? []);
}

export async function discardNow(job: Job, part: 'file' | 'upload'): Promise<void> {
  await job.update((record) => withDiscarded(record, part));
  await deleteDiscarded(job);
}

/** Marks the capture's file for deletion, and stores the job of saving a new one. */
export async function replaceFileLater(job: Job, revision: number): Promise<void> {
  await job.update((record) => ({ ...withDiscarded(record, 'file'), wanted: record.wanted ?? revision }));
}

/** The change to a record that detaches it from its account, whose files are then out of reach. */
export function withoutAccount(record: DriveRecord): DriveRecord {
  const { leftBehind } = { ...record, ...withoutFile(record) };
  return {
    account: undefined,
    file: undefined,
    upload: undefined,
    discarded: undefined,
    leftBehind: leftBehind?.map((file) => ({ ...file, reason: file.reason ?? 'unreachable' })),
  };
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
