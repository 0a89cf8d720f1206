import * as v from 'valibot';
import { type DriveClient, FILES } from './client.ts';
import { filePath, IN_ALL_DRIVES } from './files.ts';

const Listed = v.object({
  id: v.string(),
  name: v.string(),
  mimeType: v.string(),
  createdTime: v.string(),
  webViewLink: v.pipe(v.string(), v.startsWith('https://')),
  size: v.optional(v.string()),
});
export type ListedFile = v.InferOutput<typeof Listed>;

const Page = v.object({ files: v.array(Listed), nextPageToken: v.optional(v.string()) });

/** A page of what the extension saved to this account from any computer, newest first. It may be short, or empty. */
export async function listFiles(drive: DriveClient, pageToken?: string): Promise<v.InferOutput<typeof Page>> {
  const query = {
    ...IN_ALL_DRIVES,
    q: 'trashed = false',
    orderBy: 'createdTime desc',
    pageSize: '100',
    fields: `nextPageToken,files(${Object.keys(Listed.entries)})`,
    ...(pageToken && { pageToken }),
  };
  const page = await drive.read({ path: FILES, query }, Page);
  return {
    ...page,
    files: page.files.filter(({ mimeType }) => !mimeType.startsWith('application/vnd.google-apps.')),
  };
}

export const downloadFile = async (drive: DriveClient, id: string): Promise<Blob> =>
  (await drive.send({ path: filePath(id), query: { alt: 'media' } })).blob();
