import * as v from 'valibot';
import { type DriveClient, jsonBody } from './client.ts';
import { DriveError, hasStatus, ignoreMissing, isTemporary } from './errors.ts';
import { filePath } from './files.ts';

const Page = v.object({
  revisions: v.array(v.object({ id: v.string() })),
  nextPageToken: v.optional(v.string()),
});

async function listRevisions(drive: DriveClient, path: string, pageToken?: string): Promise<string[]> {
  const query = { fields: 'nextPageToken,revisions(id)', ...(pageToken && { pageToken }) };
  const { revisions, nextPageToken } = await drive.read({ path, query }, Page);
  const later = nextPageToken ? await listRevisions(drive, path, nextPageToken) : [];
  return [...revisions.map(({ id }) => id), ...later];
}

/** Drive's guide says that only pinned revisions can be deleted, while its reference does not. */
async function deleteRevision(drive: DriveClient, path: string, isPinned = false): Promise<void> {
  try {
    await drive.send({ method: 'DELETE', path }).catch(ignoreMissing);
  } catch (error) {
    if (isTemporary(error) || !hasStatus(error, 400, 403)) throw error;
    if (isPinned) return;
    await drive.send({ method: 'PATCH', path, body: jsonBody({ keepForever: true }) });
    await deleteRevision(drive, path, true);
  }
}

/** Deletes every revision of a file but its current one, and checks that they are gone. */
export async function deleteOldRevisions(drive: DriveClient, id: string, headId?: string): Promise<void> {
  const path = `${filePath(id)}/revisions`;
  const all = await listRevisions(drive, path);
  for (const revision of all.filter((other) => other !== (headId ?? all.at(-1)))) {
    await deleteRevision(drive, `${path}/${encodeURIComponent(revision)}`);
  }
  if ((await listRevisions(drive, path)).length > 1) {
    const message =
      'The link shows the new picture, but Drive kept an older version. Retry, or delete it under Manage versions in Drive.';
    throw new DriveError(message, 'retry');
  }
}
