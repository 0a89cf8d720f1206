import { DEFAULT_FOLDER_NAME, PICTURE_CHANGED } from '../../core/drive/record.ts';
import { MAX_UPLOAD_BYTES } from '../../core/limits.ts';
import { connectedDrive } from '../../services/drive/connection.ts';
import { folderMemory } from '../../services/drive/folder-memory.ts';
import { MULTIPART_LIMIT } from '../../services/drive/upload.ts';
import { loadRedacted, loadUploadedFile } from '../../services/items/load.ts';
import { callOffscreen } from '../../services/messages/offscreen-calls.ts';
import { loadSettings } from '../../services/settings/storage.ts';
import { loadItem } from '../../services/store/captures.ts';
import { dropDriveRecord, loadDriveRecord, updateDriveRecord } from '../../services/store/drive-records.ts';
import { isDeleted, loadEntry } from '../../services/store/entries.ts';
import { loadUpload } from '../../services/store/uploads.ts';
import { withOffscreen } from '../browser/offscreen.ts';
import { hideSecretsIfAutomatic } from '../capture/secret-scan.ts';
import type { Content } from './job.ts';
import { Outbox } from './outbox.ts';

export const revisionOf = async (id: string): Promise<number | undefined> =>
  (await loadUpload(id)) ? 0 : (await loadItem(id))?.revision;

/** Whether the item is a clip or a set of steps, whose file takes long to make. */
export async function isSlowToMake(id: string): Promise<boolean> {
  const kind = (await loadEntry(id))?.kind;
  return kind === 'clip' || kind === 'steps';
}

/** A service worker has no codecs and cannot load the PDF writer. */
function renderOffscreen(captureId: string, signal: AbortSignal): Promise<void> {
  return withOffscreen(() => {
    signal.throwIfAborted();
    // If the document has closed by then, there is nothing left to stop.
    signal.addEventListener('abort', () =>
      callOffscreen('stopRendering', { captureId }).catch(() => undefined),
    );
    return callOffscreen('render', { captureId });
  });
}

async function contentOf(id: string, signal: AbortSignal): Promise<Content | undefined> {
  const uploaded = await loadUploadedFile(id);
  if (uploaded) return { blob: uploaded, name: uploaded.name, revision: 0, isFixed: true };
  await hideSecretsIfAutomatic(id);
  if (!(await loadEntry(id))) return undefined;
  const item = await loadRedacted(id, 'file');
  const file = await item.fileForDrive(() => renderOffscreen(id, signal));
  if (!file) throw new Error(PICTURE_CHANGED);
  if (file.size > MAX_UPLOAD_BYTES) throw new Error('It is larger than the limit of 2 GB. Trim it.');
  return { blob: file, name: file.name, revision: item.revision };
}

/** The outbox over the browser's store and the connected account. */
export const outbox = new Outbox({
  drive: connectedDrive,
  folderMemory,
  folderName: async () => (await loadSettings()).driveFolderName || DEFAULT_FOLDER_NAME,
  linkAudience: async () => (await loadSettings()).linkAudience,
  isLarge: async (id) =>
    ((await loadUpload(id))?.blob.size ?? 0) > MULTIPART_LIMIT || (await isSlowToMake(id)),
  revisionOf,
  isDeleted,
  contentOf,
  loadRecord: loadDriveRecord,
  updateRecord: updateDriveRecord,
  dropRecord: dropDriveRecord,
});
