import { type DriveClient, type DriveRequest, FILES, jsonBody } from './client.ts';
import { DriveError, hasStatus, isTemporary } from './errors.ts';
import { DriveFile, FILE_FIELDS, filePath, findFile } from './files.ts';
import { sendChunks, type Transfer } from './resumable.ts';

export const MULTIPART_LIMIT = 5_000_000;

const NEW_SESSIONS_PER_ATTEMPT = 2;

export interface Upload extends Transfer {
  /** From `generateId` for a new file. */
  id: string;
  /** The address of a session that an earlier attempt began with the same content. It is a secret. */
  session?: string;
  /** Called before the first chunk is sent, so that a later attempt can resume. */
  onSession?(session: string): Promise<unknown>;
}

const typeOf = (content: Blob): string => content.type || 'application/octet-stream';

function multipartBody(metadata: object, content: Blob): Blob {
  const boundary = crypto.randomUUID();
  const head = (type: string): string => `--${boundary}\r\nContent-Type: ${type}\r\n\r\n`;
  const json = [head('application/json; charset=UTF-8'), JSON.stringify(metadata), '\r\n'];
  const media = [head(typeOf(content)), content, `\r\n--${boundary}--`];
  return new Blob([...json, ...media], { type: `multipart/related; boundary=${boundary}` });
}

async function transfer(
  drive: DriveClient,
  target: DriveRequest,
  metadata: object,
  upload: Upload,
): Promise<DriveFile> {
  const { content } = upload;
  const requestOfType = (uploadType: string): DriveRequest => ({
    ...target,
    query: { ...target.query, uploadType, fields: FILE_FIELDS },
  });
  if (content.size <= MULTIPART_LIMIT) {
    return drive.read({ ...requestOfType('multipart'), body: multipartBody(metadata, content) }, DriveFile);
  }

  if (upload.session) {
    try {
      const resumed = await sendChunks(drive, upload.session, upload, true);
      if (resumed) return resumed;
    } catch (error) {
      // Any refusal ends a session, so begin another.
      if (isTemporary(error) || !(error instanceof DriveError && error.answer)) throw error;
    }
  }
  const headers = { 'x-upload-content-type': typeOf(content), 'x-upload-content-length': `${content.size}` };
  for (let count = 0; count < NEW_SESSIONS_PER_ATTEMPT; count++) {
    const started = await drive.send({ ...requestOfType('resumable'), headers, body: jsonBody(metadata) });
    const session = started.headers.get('location');
    if (!session) throw new DriveError('Google Drive did not start the upload. Try again.', 'wait');
    await upload.onSession?.(session);
    const sent = await sendChunks(drive, session, upload, false).catch((error: unknown) => {
      throw hasStatus(error, 404, 410)
        ? new DriveError('Google Drive dropped the upload. Try again.', 'wait')
        : error;
    });
    if (sent) return sent;
  }
  throw new DriveError('The upload to Google Drive has stalled. Try again.', 'wait');
}

/** Makes a file with no sharing of its own, or returns the one that an earlier attempt made. Undefined if that cannot be found. */
export async function createFile(
  drive: DriveClient,
  upload: Upload,
  { name, folderId }: { name: string; folderId: string },
): Promise<DriveFile | undefined> {
  const target: DriveRequest = {
    method: 'POST',
    path: `/upload${FILES}`,
    query: { ignoreDefaultVisibility: 'true' },
  };
  try {
    return await transfer(drive, target, { id: upload.id, name, parents: [folderId] }, upload);
  } catch (error) {
    if (hasStatus(error, 409)) return findFile(drive, upload.id);
    throw error;
  }
}

/** Gives a file new content. Its link stays, and so does the old content, as a revision. */
export function replaceContent(drive: DriveClient, upload: Upload, name?: string): Promise<DriveFile> {
  return transfer(drive, { method: 'PATCH', path: `/upload${filePath(upload.id)}` }, { name }, upload);
}
