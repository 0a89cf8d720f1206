import * as v from 'valibot';
import { type DriveClient, jsonBody } from './client.ts';
import { DriveError, hasStatus, ignoreMissing, isForbidden, isTemporary } from './errors.ts';
import { filePath } from './files.ts';
import { readAllPages } from './paging.ts';

const KEPT =
  'The link shows the new picture, but Drive kept an older version. Retry, or delete it under Manage versions in Drive.';
const PINNED =
  'To delete the older version it had to be marked Keep forever, so it will not expire by itself.';

const Revision = v.object({ id: v.string(), keepForever: v.optional(v.boolean()) });
type Revision = v.InferOutput<typeof Revision>;
const Page = v.object({ revisions: v.array(Revision), nextPageToken: v.optional(v.string()) });

/** Oldest first. */
function listRevisions(drive: DriveClient, path: string): Promise<Revision[]> {
  return readAllPages(async (paging) => {
    const query = { fields: 'nextPageToken,revisions(id,keepForever)', ...paging };
    const { revisions, nextPageToken } = await drive.read({ path, query }, Page);
    return { items: revisions, nextPageToken };
  });
}

/** Gives Drive's refusal, if there is one. A rate limit or a lost sign-in is not about the revision, and is thrown. */
async function tryToDelete(drive: DriveClient, path: string): Promise<DriveError | undefined> {
  try {
    await drive.send({ method: 'DELETE', path }).catch(ignoreMissing);
  } catch (error) {
    if (hasStatus(error, 400, 403) && error.remedy === 'retry') return error;
    throw error;
  }
}

/**
 * Deletes every revision of a file but its current one, and checks that they are gone.
 *
 * Drive's guide says that only pinned revisions can be deleted, while its reference does not. A pin cannot be undone,
 * so it is the last resort, is not tried again once it has failed to help, and is named in any failure after it.
 */
export async function deleteOldRevisions(drive: DriveClient, id: string, headId?: string): Promise<void> {
  const path = `${filePath(id)}/revisions`;
  const old = (await listRevisions(drive, path)).slice(0, -1).filter((revision) => revision.id !== headId);
  let isPinLeft = false;
  try {
    for (const revision of old) {
      const revisionPath = `${path}/${encodeURIComponent(revision.id)}`;
      const wasPinLeft: boolean = isPinLeft;
      isPinLeft ||= revision.keepForever === true;
      let refusal = await tryToDelete(drive, revisionPath);
      if (refusal && !isForbidden(refusal) && !isPinLeft) {
        // A pin whose reply is lost may have been set, while one that Drive refuses was not.
        isPinLeft = true;
        const pin = { method: 'PATCH', path: revisionPath, body: jsonBody({ keepForever: true }) } as const;
        await drive.send(pin).catch((error: unknown) => {
          isPinLeft = isTemporary(error);
          throw error;
        });
        refusal = await tryToDelete(drive, revisionPath);
      }
      if (!refusal) isPinLeft = wasPinLeft;
    }
    const remaining = (await listRevisions(drive, path)).slice(0, -1);
    isPinLeft = remaining.some(({ keepForever }) => keepForever);
    if (remaining.length > 0) throw new DriveError(KEPT, 'retry');
  } catch (error) {
    if (!isPinLeft || !(error instanceof DriveError)) throw error;
    throw new DriveError(`${error.message} ${PINNED}`, error.remedy);
  }
}
