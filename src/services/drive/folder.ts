import * as v from 'valibot';
import { type DriveClient, FILES, jsonBody } from './client.ts';
import { hasStatus } from './errors.ts';
import { findFile, generateId } from './files.ts';

const FOLDER_NAME = 'screenshots';
const FOLDER_TYPE = 'application/vnd.google-apps.folder';
/** The folder is found by this tag, so the user may rename or move it. */
const TAG = { key: 'screenshotCapturePro', value: 'folder' };

/** Keeps the folder's id for one account. Drive's lists lag, so a search alone could miss a new folder. */
export interface FolderMemory {
  recall(): Promise<string | undefined>;
  remember(id: string): Promise<void>;
}

const Page = v.object({
  files: v.array(v.object({ id: v.string() })),
  nextPageToken: v.optional(v.string()),
});

async function findOldestTagged(drive: DriveClient, pageToken?: string): Promise<string | undefined> {
  const q = `appProperties has { key='${TAG.key}' and value='${TAG.value}' } and trashed = false`;
  const query = {
    q,
    orderBy: 'createdTime',
    fields: 'nextPageToken,files(id)',
    ...(pageToken && { pageToken }),
  };
  const { files, nextPageToken } = await drive.read({ path: FILES, query }, Page);
  return files[0]?.id ?? (nextPageToken && findOldestTagged(drive, nextPageToken));
}

async function create(drive: DriveClient, id: string): Promise<void> {
  const appProperties = { [TAG.key]: TAG.value };
  const body = jsonBody({ id, name: FOLDER_NAME, mimeType: FOLDER_TYPE, parents: ['root'], appProperties });
  try {
    await drive.send({ method: 'POST', path: FILES, query: { ignoreDefaultVisibility: 'true' }, body });
  } catch (error) {
    if (!hasStatus(error, 409)) throw error;
  }
}

/** The id of our folder, made if it is missing or in the bin. Run one call at a time. */
export async function ensureFolder(drive: DriveClient, memory: FolderMemory): Promise<string> {
  const known = await memory.recall();
  if (known && (await findFile(drive, known))?.trashed === false) return known;

  const found = await findOldestTagged(drive);
  const isUsable = found && found !== known;
  const id = isUsable ? found : await generateId(drive);
  await memory.remember(id);
  if (!isUsable) await create(drive, id);
  return id;
}
