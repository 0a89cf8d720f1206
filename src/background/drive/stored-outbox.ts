import { DEFAULT_FOLDER_NAME } from '../../core/drive/record.ts';
import { connectedDrive } from '../../services/drive/connection.ts';
import { folderMemory } from '../../services/drive/folder-memory.ts';
import { MULTIPART_LIMIT } from '../../services/drive/upload.ts';
import { redactedPng } from '../../services/redaction/picture.ts';
import { exportName } from '../../services/redaction/view.ts';
import { withPicture } from '../../services/render/picture.ts';
import { loadSettings } from '../../services/settings/storage.ts';
import { loadCapture } from '../../services/store/captures.ts';
import { dropDriveRecord, loadDriveRecord, updateDriveRecord } from '../../services/store/drive-records.ts';
import { loadUpload } from '../../services/store/uploads.ts';
import { hideSecretsIfAutomatic } from '../capture/secret-scan.ts';
import type { Content } from './job.ts';
import { Outbox } from './outbox.ts';
import { clipContent, stepsContent } from './rendered-content.ts';

export const revisionOf = async (id: string): Promise<number | undefined> =>
  (await loadUpload(id)) ? 0 : (await loadCapture(id))?.revision;

/** Whether the item is a clip or a set of steps, whose file takes long to make. */
export async function isRecording(id: string): Promise<boolean> {
  const capture = await loadCapture(id);
  return Boolean(capture?.clip || capture?.hasSteps);
}

async function contentOf(id: string, signal: AbortSignal): Promise<Content | undefined> {
  const upload = await loadUpload(id);
  if (upload) return { blob: upload.blob, name: upload.name, revision: 0, isFixed: true };
  await hideSecretsIfAutomatic(id);
  const capture = await loadCapture(id);
  if (!capture) return undefined;
  if (capture.clip)
    return {
      blob: await clipContent(capture, signal),
      name: await exportName(capture, 'webm'),
      revision: capture.revision,
    };
  if (capture.hasSteps)
    return {
      blob: await stepsContent(capture, signal),
      name: await exportName(capture, 'pdf'),
      revision: capture.revision,
    };
  return withPicture(id, async (picture) => ({
    blob: await redactedPng(picture),
    name: await exportName(picture.capture, 'png'),
    revision: picture.capture.revision,
  }));
}

/** The outbox over the browser's store and the connected account. */
export const outbox = new Outbox({
  drive: connectedDrive,
  folderMemory,
  folderName: async () => (await loadSettings()).driveFolderName || DEFAULT_FOLDER_NAME,
  linkAudience: async () => (await loadSettings()).linkAudience,
  isLarge: async (id) =>
    ((await loadUpload(id))?.blob.size ?? 0) > MULTIPART_LIMIT || (await isRecording(id)),
  revisionOf,
  contentOf,
  loadRecord: loadDriveRecord,
  updateRecord: updateDriveRecord,
  dropRecord: dropDriveRecord,
});
