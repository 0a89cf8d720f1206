import { type DriveClient, RESUME_INCOMPLETE, readReply } from './client.ts';
import { DriveFile } from './files.ts';

/** Drive wants multiples of 256 KiB. */
const CHUNK_BYTES = 16 * 256 * 1024;

/** One reply without progress may be a hiccup, and giving up the session costs all that it holds. */
const MAX_IDLE_REPLIES = 2;

export interface Transfer {
  content: Blob;
  /** Called between chunks with the fraction that Drive holds, from 0 to 1. */
  onProgress?(part: number): Promise<unknown>;
}

/** The finished file, or how many bytes Drive says that it holds. */
type Progress = DriveFile | number;

async function put(drive: DriveClient, session: string, range: string, body?: Blob): Promise<Progress> {
  const headers = { 'content-range': `bytes ${range}` };
  const response = await drive.sendOnce(session, { method: 'PUT', headers, body });
  if (response.status !== RESUME_INCOMPLETE) return readReply(response, DriveFile);
  const lastByte = /-(\d+)$/.exec(response.headers.get('range') ?? '')?.[1];
  return lastByte ? Number(lastByte) + 1 : 0;
}

/**
 * Sends what an upload session still lacks, a chunk at a time. A resumed session first asks Drive where to start.
 * Gives undefined for a dead session, which answers 308 for ever without advancing.
 */
export async function sendChunks(
  drive: DriveClient,
  session: string,
  { content, onProgress }: Transfer,
  isResumed: boolean,
): Promise<DriveFile | undefined> {
  const queryProgress = (): Promise<Progress> => put(drive, session, `*/${content.size}`);
  const send = (start: number, length: number): Promise<Progress> => {
    if (start >= content.size) return queryProgress();
    const chunk = content.slice(start, start + length);
    return put(drive, session, `${start}-${start + chunk.size - 1}/${content.size}`, chunk);
  };

  let progress: Progress = isResumed ? await drive.retrying(queryProgress) : 0;
  let [furthest, idleReplies] = [typeof progress === 'number' ? progress : 0, 0];
  while (typeof progress === 'number') {
    const before: number = progress;
    if (before > 0) await onProgress?.(before / content.size);
    progress = await drive.retrying(async (isRepeat) => {
      const start = isRepeat ? await queryProgress() : before;
      if (typeof start !== 'number') return start;
      const after = await send(start, CHUNK_BYTES);
      // A count of 0 after a chunk means that CORS hides the Range header. Sending everything at once does not need it.
      return after === 0 ? send(0, content.size) : after;
    });
    if (typeof progress !== 'number') break;
    idleReplies = progress > furthest ? 0 : idleReplies + 1;
    if (progress === 0 || idleReplies === MAX_IDLE_REPLIES) return undefined;
    furthest = Math.max(furthest, progress);
  }
  return progress;
}
