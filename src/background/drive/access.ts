import { accessOf, withAccess } from '../../core/drive/access.ts';
import type { Access } from '../../core/drive/record.ts';
import { readAccess } from '../../services/drive/access.ts';
import { findFile } from '../../services/drive/files.ts';
import { type Job, updateFile } from './job.ts';

export async function storeAccess(job: Job, access: Access): Promise<void> {
  await job.update(({ file }) => ({ file: file && withAccess(file, access) }));
}

/** For a step that has already succeeded, and must not fail merely because Drive does not answer this question. */
export const accessOrUnconfirmed = (job: Job, id: string, account: string): Promise<Access> =>
  readAccess(job.drive, id, account).then(
    ({ access }) => access,
    () => 'unconfirmed',
  );

/** Asks Drive about a saved file, which the user may have shared, moved or binned there. */
export async function refreshAccess(job: Job, connected: string): Promise<void> {
  const { file, account } = await job.record();
  // Under another account every file would look out of reach.
  if (!file || account !== connected) return;
  const [found, { access }] = await Promise.all([
    findFile(job.drive, file.id),
    readAccess(job.drive, file.id, account),
  ]);
  const isBinned = found?.trashed || undefined;
  if (access !== accessOf(file)) await storeAccess(job, access);
  if (isBinned !== file.isBinned) await updateFile(job, { isBinned });
}
