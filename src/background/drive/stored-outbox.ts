import { fileName } from '../../core/file-name.ts';
import { connectedDrive } from '../../services/drive/connection.ts';
import type { FolderMemory } from '../../services/drive/folder.ts';
import { flattenToPng } from '../../services/render/flatten.ts';
import { withPicture } from '../../services/render/picture.ts';
import { loadCapture } from '../../services/store/captures.ts';
import { loadDriveRecord, updateDriveRecord } from '../../services/store/drive-records.ts';
import { loadSettings } from '../../services/store/settings.ts';
import { hideSecretsIfAutomatic } from '../secrets.ts';
import type { Content } from './job.ts';
import { Outbox } from './outbox.ts';

export const revisionOf = async (id: string): Promise<number | undefined> =>
  (await loadCapture(id))?.revision;

async function contentOf(id: string): Promise<Content | undefined> {
  if ((await revisionOf(id)) === undefined) return undefined;
  await hideSecretsIfAutomatic(id);
  const { fileNameTemplate } = await loadSettings();
  return withPicture(id, async (picture) => ({
    blob: await flattenToPng(picture),
    name: fileName(picture.capture, 'png', fileNameTemplate),
    revision: picture.capture.revision,
  }));
}

function folderMemory(account: string): FolderMemory {
  const key = `driveFolder:${account}`;
  return {
    recall: async () => (await chrome.storage.local.get<Record<string, string>>(key))[key],
    remember: (id) => chrome.storage.local.set({ [key]: id }),
  };
}

/** The outbox over the browser's store and the connected account. */
export const outbox = new Outbox({
  drive: connectedDrive,
  folderMemory,
  revisionOf,
  contentOf,
  loadRecord: loadDriveRecord,
  updateRecord: updateDriveRecord,
});
