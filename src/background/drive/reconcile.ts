import { accessOf } from '../../core/drive/access.ts';
import type { SavedDriveFile } from '../../core/drive/record.ts';
import { DriveError, hasStatus } from '../../services/drive/errors.ts';
import { accountEmail, type DriveFile, generateId } from '../../services/drive/files.ts';
import { deleteOldRevisions } from '../../services/drive/revisions.ts';
import { createFile, replaceContent, type Upload } from '../../services/drive/upload.ts';
import { accessOrUnconfirmed, storeAccess } from './access.ts';
import { sha256 } from './checksum.ts';
import { deleteDiscarded, discardNow, withDiscarded } from './discard.ts';
import { type Content, type Job, updateFile } from './job.ts';

const FOLDER_IS_SHARED =
  'Not saved: your Drive folder is shared, so others would see this. Blur what you need to first.';

type HashedContent = Content & { checksum: string };

/** Takes whatever steps remain between the stored record and Drive holding the capture. Safe to repeat. */
export async function reconcile(job: Job): Promise<void> {
  const content = (await job.record()).isWithheld ? undefined : await job.content();
  if (content) await bringUpToDate(job, { ...content, checksum: await checksumOf(job, content) });

  const { file, discarded } = await job.record();
  if (!discarded?.length && !file?.cleanUp) return;
  const account = await claimAccount(job);
  await deleteDiscarded(job);
  if (file?.cleanUp) {
    await deleteOldRevisions(job.drive, file.id, file.cleanUp.keep).catch(
      failIfUnreachable(job, 'Drive may still hold the older picture.'),
    );
    await storeAccess(job, await accessOrUnconfirmed(job, file.id, account));
    await updateFile(job, { cleanUp: undefined });
  }
}

/** A `catch` handler for a call on a linked file. After a 404 the job fails, and no new file takes its place unasked. */
function failIfUnreachable(job: Job, consequence: string): (error: unknown) => Promise<never> {
  return async (error) => {
    if (!hasStatus(error, 404)) throw error;
    await storeAccess(job, 'unreachable');
    throw new DriveError(consequence, 'retry');
  };
}

async function checksumOf(job: Job, { blob, isFixed }: Content): Promise<string> {
  if (!isFixed) return sha256(blob, job.signal);
  const checksum = (await job.record()).checksum ?? (await sha256(blob, job.signal));
  await job.update(() => ({ checksum }));
  return checksum;
}

/** Ties the capture to the connected account. Under another, every file would look deleted. */
export async function claimAccount(job: Job): Promise<string> {
  const connected = await accountEmail(job.drive);
  const { account, isWithheld } = await job.update((record) => ({ account: record.account ?? connected }));
  if (account === connected) return connected;
  if (isWithheld) throw new DriveError(`Connect ${account} in Settings to delete its file.`, 'retry');
  throw new DriveError(`This belongs to ${account}. Connect that account, or use this one.`, 'account');
}

async function bringUpToDate(job: Job, content: HashedContent): Promise<void> {
  const { file } = await job.record();
  if (file?.checksum === content.checksum) {
    await updateFile(job, { revision: content.revision, approved: undefined });
    await job.update((record) => withDiscarded(record, 'upload'));
  } else if (!file?.audience) {
    await saveAsNewFile(job, content);
  } else if (file.approved === content.revision) {
    await updateInPlace(job, file, content);
  }
}

/** Drive keeps old revisions and thumbnails, so until a link is out each picture gets a file of its own. */
async function saveAsNewFile(job: Job, content: HashedContent): Promise<void> {
  const { checksum, name, revision } = content;
  const account = await claimAccount(job);
  const folder = await job.folder(account);
  const { file, asked } = await job.record();
  // An old file that others may be able to open is deleted first, so that it is gone even if the upload fails.
  if ((file && accessOf(file) !== 'private') || folder.isShared)
    await job.update((record) => withDiscarded(record, 'file'));
  await deleteDiscarded(job);
  const { upload } = await job.record();
  if (upload && upload.checksum !== checksum) await discardNow(job, 'upload');
  if (folder.isShared && asked !== revision) throw new DriveError(FOLDER_IS_SHARED, 'consent');

  const id = upload?.checksum === checksum ? upload.id : await generateId(job.drive);
  const saved = await createFile(job.drive, await beginUpload(job, id, content), {
    name,
    folderId: folder.id,
  });
  if (!saved || saved.trashed || !isIntact(saved, content)) {
    await discardNow(job, 'upload');
    throw corruptUploadError();
  }
  const isPrivate = saved.shared === false && !folder.isShared;
  const access = isPrivate ? 'private' : await accessOrUnconfirmed(job, id, account);
  const copy: SavedDriveFile = { id, link: saved.webViewLink, name, revision, checksum, access };
  await job.update((record) => ({ ...withDiscarded(record, 'file'), file: copy, upload: undefined }));
}

async function updateInPlace(job: Job, file: SavedDriveFile, content: HashedContent): Promise<void> {
  const { checksum, name, revision } = content;
  // The old name may hold a word that is now hidden. It is kept only if ours is known to be unchanged, because the
  // user may have renamed the file in Drive.
  const newName = file.name === name ? undefined : name;
  await claimAccount(job);
  if ((await job.revision()) !== revision) return;
  await updateFile(job, { checksum: undefined, cleanUp: {} });
  const saved = await replaceContent(job.drive, await beginUpload(job, file.id, content), newName).catch(
    failIfUnreachable(job, 'The link was not updated.'),
  );
  await job.update(() => ({ upload: undefined }));
  if (saved.trashed) {
    await discardNow(job, 'file');
    return saveAsNewFile(job, content);
  }
  if (!isIntact(saved, content)) throw corruptUploadError();
  await updateFile(job, {
    checksum,
    name,
    revision,
    approved: undefined,
    isBinned: undefined,
    cleanUp: { keep: saved.headRevisionId },
  });
}

async function beginUpload(job: Job, id: string, { blob, checksum }: HashedContent): Promise<Upload> {
  const { upload } = await job.update(({ upload: begun }) => ({
    upload: begun?.id === id && begun.checksum === checksum ? begun : { id, checksum },
  }));
  return {
    id,
    content: blob,
    session: upload?.session,
    onSession: (session) => job.update(() => ({ upload: { id, checksum, session } })),
    onProgress: (progress) =>
      job.update(({ upload: begun }) => ({ upload: begun && { ...begun, progress }, failure: undefined })),
  };
}

function isIntact({ size, sha256Checksum }: DriveFile, { blob, checksum }: HashedContent): boolean {
  return Number(size) === blob.size && (sha256Checksum ?? checksum) === checksum;
}

const corruptUploadError = (): DriveError =>
  new DriveError('The file did not reach Drive intact. Try again.', 'wait');
