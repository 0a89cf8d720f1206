import { PICTURE_CHANGED, type SharedLink } from '../../core/drive-record.ts';
import { DriveError } from '../../services/drive/errors.ts';
import { findFile, shareByLink } from '../../services/drive/files.ts';
import { discardNow, replaceFileLater } from './discard.ts';
import { type Job, updateFile } from './job.ts';
import { claimAccount, reconcile } from './reconcile.ts';

const pictureChanged = (): DriveError => new DriveError(PICTURE_CHANGED, 'retry');

/** Hands out a link to exactly the revision that the user saw when they clicked, or to nothing. */
export async function share(job: Job, revision: number): Promise<SharedLink> {
  const before = (await job.record()).file;
  const [, inDrive] = await Promise.all([claimAccount(job), before && findFile(job.drive, before.id)]);
  if (!inDrive || inDrive.trashed) {
    await replaceFileLater(job, revision);
    await reconcile(job);
  }

  const { file } = await job.record();
  if (file?.revision !== revision || (await job.revision()) !== revision) throw pictureChanged();
  await updateFile(job, { mayBeShared: true });
  const audience = await shareByLink(job.drive, file.id);

  // An edit landed while Drive was answering. Nobody has been given the address yet, so the file can go.
  if (file.audience !== 'anyone' && (await job.revision()) !== revision) {
    await discardNow(job, 'file');
    throw pictureChanged();
  }
  await updateFile(job, { audience });
  return { link: file.link, audience };
}
