import * as v from 'valibot';
import { DEFAULT_FOLDER_NAME } from '../../core/drive/record.ts';
import { readAccess } from './access.ts';
import { type DriveClient, FILES, jsonBody } from './client.ts';
import { hasStatus } from './errors.ts';
import { filePath, findFile, generateId, IN_ALL_DRIVES } from './files.ts';
import { readAllPages } from './paging.ts';

const FOLDER_TYPE = 'application/vnd.google-apps.folder';
/** The folder is found by this tag, so the user may rename or move it. */
const TAG = { key: 'screenshotCapturePro', value: 'folder' };

export interface KnownFolder {
  id: string;
  /** The name last given to it from here. If the user renames it in Drive, that stays until the setting changes. */
  name: string;
}

export interface Folder {
  id: string;
  isShared: boolean;
}

/** Keeps the folder's id for one account. Drive's lists lag, so a search alone could miss a new folder. */
export interface FolderMemory {
  recall(): Promise<KnownFolder | undefined>;
  remember(folder: KnownFolder): Promise<void>;
}

const Page = v.object({
  files: v.array(v.object({ id: v.string() })),
  nextPageToken: v.optional(v.string()),
});

async function findOldestTagged(drive: DriveClient): Promise<string | undefined> {
  const q = `appProperties has { key='${TAG.key}' and value='${TAG.value}' } and trashed = false`;
  const search = { ...IN_ALL_DRIVES, q, orderBy: 'createdTime', fields: 'nextPageToken,files(id)' };
  const [oldest] = await readAllPages(async (paging) => {
    const { files, nextPageToken } = await drive.read({ path: FILES, query: { ...search, ...paging } }, Page);
    return { items: files, nextPageToken };
  });
  return oldest?.id;
}

async function create(drive: DriveClient, { id, name }: KnownFolder): Promise<void> {
  const appProperties = { [TAG.key]: TAG.value };
  const body = jsonBody({ id, name, mimeType: FOLDER_TYPE, parents: ['root'], appProperties });
  try {
    await drive.send({ method: 'POST', path: FILES, query: { ignoreDefaultVisibility: 'true' }, body });
  } catch (error) {
    if (!hasStatus(error, 409)) throw error;
  }
}

/** Finds our folder, or makes it if it is missing or in the bin. Concurrent calls could make two, so hold a lock. */
export async function ensureFolder(
  drive: DriveClient,
  memory: FolderMemory,
  name: string,
  account: string,
): Promise<Folder> {
  async function adopt(known?: KnownFolder): Promise<Folder | undefined> {
    const found = known && (await findFile(drive, known.id));
    if (!found || found.trashed) return undefined;
    if (known.name !== name)
      await drive.send({ method: 'PATCH', path: filePath(found.id), body: jsonBody({ name }) });
    await memory.remember({ id: found.id, name });
    const isShared = found.shared ?? (await readAccess(drive, found.id, account)).access !== 'private';
    return { id: found.id, isShared };
  }

  const remembered = await adopt(await memory.recall());
  if (remembered) return remembered;
  const taggedId = await findOldestTagged(drive);
  const tagged = taggedId && (await adopt({ id: taggedId, name: DEFAULT_FOLDER_NAME }));
  if (tagged) return tagged;

  const made = { id: await generateId(drive), name };
  await memory.remember(made);
  await create(drive, made);
  return { id: made.id, isShared: false };
}
