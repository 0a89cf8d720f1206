import * as v from 'valibot';
import { type DriveClient, FILES, NEW_IDS } from './client.ts';
import { ignoreMissing } from './errors.ts';

export const DriveFile = v.object({
  id: v.string(),
  trashed: v.boolean(),
  webViewLink: v.pipe(v.string(), v.startsWith('https://')),
  /** Absent in a shared drive. */
  shared: v.optional(v.boolean()),
  size: v.optional(v.string()),
  sha256Checksum: v.optional(v.string()),
  headRevisionId: v.optional(v.string()),
});
export type DriveFile = v.InferOutput<typeof DriveFile>;

export const FILE_FIELDS = Object.keys(DriveFile.entries).join();

/** The query that makes a search of files cover shared drives. */
export const IN_ALL_DRIVES = { corpora: 'allDrives', includeItemsFromAllDrives: 'true' };

export const filePath = (id: string): string => `${FILES}/${encodeURIComponent(id)}`;

export async function accountEmail(drive: DriveClient): Promise<string> {
  const About = v.object({ user: v.object({ emailAddress: v.string() }) });
  const { user } = await drive.read(
    { path: '/drive/v3/about', query: { fields: 'user(emailAddress)' } },
    About,
  );
  return user.emailAddress;
}

/** An id to create a file with. Creating it twice then gives a conflict instead of a duplicate. */
export async function generateId(drive: DriveClient): Promise<string> {
  const Ids = v.object({ ids: v.tuple([v.string()]) });
  const { ids } = await drive.read({ path: NEW_IDS, query: { count: '1' } }, Ids);
  return ids[0];
}

export function findFile(drive: DriveClient, id: string): Promise<DriveFile | undefined> {
  return drive.read({ path: filePath(id), query: { fields: FILE_FIELDS } }, DriveFile).catch(ignoreMissing);
}

/** Skips the bin, where a file would stay open to everyone it was shared with. False after a 404, which proves nothing. */
export async function deletePermanently(drive: DriveClient, id: string): Promise<boolean> {
  return (await drive.send({ method: 'DELETE', path: filePath(id) }).catch(ignoreMissing)) !== undefined;
}
