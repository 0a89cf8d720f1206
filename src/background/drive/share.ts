import { type Audience, isOpenToOthers, PICTURE_CHANGED, type SharedLink } from '../../core/drive/record.ts';
import { DriveError } from '../../services/drive/errors.ts';
import { findFile } from '../../services/drive/files.ts';
import { closeLinks, shareByLink } from '../../services/drive/permissions.ts';
import { discardNow, replaceFileLater } from './discard.ts';
import { type Job, updateFile } from './job.ts';
import { claimAccount, reconcile } from './reconcile.ts';

const pictureChangedError = (): DriveError => new DriveError(PICTURE_CHANGED, 'retry');

/** Hands out a link to exactly the revision that the user saw when they clicked, or throws. */
export async function share(job: Job, revision: number, chosen: Audience): Promise<SharedLink> {
  const { file: before } = await job.update(() => ({ asked: revision, isWithheld: undefined }));
  const [account, inDrive] = await Promise.all([claimAccount(job), before && findFile(job.drive, before.id)]);
  const isGone = !inDrive || inDrive.trashed;
  if (isGone) await replaceFileLater(job, revision);
  else if (inDrive.shared === false) await updateFile(job, { isInSharedFolder: false });
  if (isGone || before?.revision !== revision) {
    await job.update(({ wanted }) => ({ wanted: wanted ?? revision, failure: undefined }));
    await reconcile(job);
  }

  const { file } = await job.record();
  if (file?.revision !== revision || (await job.revision()) !== revision) throw pictureChangedError();
  const wasOpen = isOpenToOthers(file.audience);
  // An earlier request whose answer was lost may have opened it more widely than is now wanted.
  if (file.mayBeShared && !wasOpen && chosen !== 'anyone') await closeLinks(job.drive, file.id);
  const requested = isOpenToOthers(file.audience) ? file.audience : chosen;
  if (requested !== 'private') await updateFile(job, { mayBeShared: true });
  const isRefused = requested !== 'private' && !(await shareByLink(job.drive, file.id, requested, account));

  // An edit landed while Drive was answering. Nobody has been given the address yet, so the file can go.
  if (!wasOpen && (await job.revision()) !== revision) {
    await discardNow(job, 'file');
    throw pictureChangedError();
  }
  const audience = isRefused && !wasOpen ? 'private' : requested;
  await updateFile(job, { audience });
  return { link: file.link, audience, isRefused, isInSharedFolder: file.isInSharedFolder };
}

/** Closes the link and keeps the file. Says whether the file is now private. */
export async function stopSharing(job: Job): Promise<boolean> {
  const { file } = await job.record();
  if (!file) return true;
  await claimAccount(job);
  await closeLinks(job.drive, file.id);
  await updateFile(job, { audience: undefined, approved: undefined, mayBeShared: undefined });
  const isPrivate = !(await findFile(job.drive, file.id))?.shared;
  // Drive does not say why a file is still shared, so the cause stays unknown unless it was the folder.
  await updateFile(job, { isInSharedFolder: isPrivate ? false : file.isInSharedFolder || undefined });
  return isPrivate;
}
