import { type AccessReport, mayHaveBeenShared, UNREACHABLE } from '../../core/drive/access.ts';
import type { SavedDriveFile } from '../../core/drive/record.ts';
import {
  type Access,
  AUDIENCES,
  type Audience,
  isOpenToOthers,
  PICTURE_CHANGED,
  type SharedLink,
} from '../../core/drive/record.ts';
import { readAccess } from '../../services/drive/access.ts';
import { DriveError, hasStatus, ignoreMissing } from '../../services/drive/errors.ts';
import { findFile } from '../../services/drive/files.ts';
import { closeLinks, shareByLink } from '../../services/drive/permissions.ts';
import { accessOrUnconfirmed, storeAccess } from './access.ts';
import { discardNow, replaceFileLater } from './discard.ts';
import { type Job, updateFile } from './job.ts';
import { claimAccount, reconcile } from './reconcile.ts';

const pictureChangedError = (): DriveError => new DriveError(PICTURE_CHANGED, 'retry');

const deletedError = (): DriveError =>
  new DriveError('This capture has been deleted in the library, so no link was made.', 'retry');

async function failAsUnreachable(job: Job): Promise<never> {
  await storeAccess(job, 'unreachable');
  throw new DriveError(`${UNREACHABLE} Open it in Drive, or choose Save as New File.`, 'retry');
}

/** Makes sure that Drive holds this revision in a file that is neither missing nor in the bin. Gives the account. */
async function saveForSharing(job: Job, revision: number): Promise<string> {
  const { file } = await job.update(() => ({ asked: revision, isWithheld: undefined }));
  const [account, inDrive] = await Promise.all([claimAccount(job), file && findFile(job.drive, file.id)]);
  if (file && !inDrive && mayHaveBeenShared(file)) await failAsUnreachable(job);
  const isGone = !inDrive || inDrive.trashed;
  if (isGone) await replaceFileLater(job, revision);
  if (isGone || file?.revision !== revision) {
    await job.update(({ wanted }) => ({ wanted: wanted ?? revision, failure: undefined }));
    await reconcile(job);
  }
  return account;
}

/** Drive's list may lag behind a permission that it has just granted, but may also show a wider one. */
async function accessAfterGranting(
  job: Job,
  id: string,
  account: string,
  granted: Audience,
): Promise<Access> {
  if (granted === 'anyone') return granted;
  const listed = await accessOrUnconfirmed(job, id, account);
  return granted === 'private' || listed === 'anyone' ? listed : granted;
}

const narrower = (a: Audience, b: Audience): Audience =>
  AUDIENCES.indexOf(a) > AUDIENCES.indexOf(b) ? a : b;

/** A link that is out is copied as Drive has it now, because someone may have closed it there. */
async function linkAsItIs(
  job: Job,
  file: SavedDriveFile & { audience: Audience },
  account: string,
  chosen: Audience,
): Promise<SharedLink> {
  const access = await accessOrUnconfirmed(job, file.id, account);
  if (access === 'unreachable') await failAsUnreachable(job);
  await storeAccess(job, access);
  await updateFile(job, { isBinned: undefined });
  const wanted = narrower(file.audience, chosen);
  const isOpenEnough = ['anyone', 'unconfirmed', wanted].includes(access) || wanted === 'private';
  return { link: file.link, audience: wanted, access, ...(!isOpenEnough && { wasClosed: true }) };
}

export interface ShareRequest {
  /** The revision that the user saw when they clicked. */
  readonly revision: number;
  /** Today's setting. No link is opened more widely than this. */
  readonly chosen: Audience;
  /** True once the user has agreed to open a link again that was closed in Drive. */
  readonly reopens?: boolean;
}

/** Hands out a link to exactly the revision that the user saw, or throws. */
export async function share(job: Job, { revision, chosen, reopens }: ShareRequest): Promise<SharedLink> {
  // The item's record goes with it, after which nothing here would tell of a public file.
  if (await job.isDeleted()) throw deletedError();
  const account = await saveForSharing(job, revision);
  const { file } = await job.record();
  if (file?.revision !== revision || (await job.revision()) !== revision) throw pictureChangedError();
  const wasOpen = isOpenToOthers(file.audience);
  if (isOpenToOthers(file.audience) && !reopens)
    return linkAsItIs(job, { ...file, audience: file.audience }, account, chosen);
  const requested = isOpenToOthers(file.audience) ? narrower(file.audience, chosen) : chosen;
  let isRefused = false;
  try {
    // An earlier request whose answer was lost may have opened it more widely than is now wanted.
    if (file.mayBeShared && !wasOpen && chosen !== 'anyone') await closeLinks(job.drive, file.id);
    if (requested !== 'private') {
      const isKnownToBeOpen = file.access === 'anyone' || file.access === requested;
      await updateFile(job, { mayBeShared: true, ...(!isKnownToBeOpen && { access: 'unconfirmed' }) });
      isRefused = !(await shareByLink(job.drive, file.id, requested, account));
    }
  } catch (error) {
    if (hasStatus(error, 404)) await failAsUnreachable(job);
    throw error;
  }
  const access = await accessAfterGranting(job, file.id, account, isRefused ? 'private' : requested);

  // An edit or a deletion landed while Drive was answering. Nobody has been given the address yet, so the file can go.
  const isDeleted = await job.isDeleted();
  if (!wasOpen && (isDeleted || (await job.revision()) !== revision)) {
    await discardNow(job, 'file');
    throw isDeleted ? deletedError() : pictureChangedError();
  }
  const audience = isRefused && !wasOpen ? 'private' : requested;
  await updateFile(job, { audience, access, isBinned: undefined });
  return { link: file.link, audience, isRefused, access };
}

/** Closes every link that can be closed, keeps the file, and asks Drive who is left. */
export async function stopSharing(job: Job): Promise<AccessReport> {
  const { file } = await job.record();
  if (!file) throw new DriveError('This item has no file in Drive to stop sharing.', 'retry');
  const account = await claimAccount(job);
  await storeAccess(job, 'unconfirmed');
  const inheritedIds = await closeLinks(job.drive, file.id).catch(ignoreMissing);
  const report = await readAccess(job.drive, file.id, account, inheritedIds);
  await storeAccess(job, report.access);
  // Without an answer the link counts as out, so that an edit does not replace its file unasked.
  if (report.access !== 'unreachable' && report.access !== 'unconfirmed')
    await updateFile(job, { audience: undefined, approved: undefined, mayBeShared: undefined });
  return report;
}
