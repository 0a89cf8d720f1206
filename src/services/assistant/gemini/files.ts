import { ApiError, FileState, type File as GeminiFile } from '@google/genai';
import { sleep } from '../../../core/async/sleep.ts';
import { percent } from '../../../core/format.ts';
import { AssistantError } from '../assistant.ts';
import { baseMimeType } from '../blob-encoding.ts';
import { type GeminiAccount, geminiClient } from './account.ts';
import { keepUpload } from './upload-cleanup.ts';

const POLL_SECONDS = 2;
const MAX_PROCESSING_MINUTES = 20;

/** What all the requests to Gemini for one question have in common. */
export interface RequestContext {
  readonly account: GeminiAccount;
  readonly signal: AbortSignal;
  onStatus(text?: string): void;
}

/**
 * Returns the file's current state, or undefined if it is gone. Google keeps a file for 48 hours, and only
 * for the project that uploaded it.
 */
export async function findFile(
  name: string,
  { account, signal }: RequestContext,
): Promise<GeminiFile | undefined> {
  try {
    return await geminiClient(account, signal).files.get({ name });
  } catch (error) {
    if (error instanceof ApiError && [403, 404].includes(error.status)) return undefined;
    throw error;
  }
}

async function waitUntilActive(uploaded: GeminiFile, context: RequestContext): Promise<GeminiFile> {
  let file: GeminiFile | undefined = uploaded;
  for (let waited = 0; file?.name && file.state === FileState.PROCESSING; waited += POLL_SECONDS) {
    if (waited > MAX_PROCESSING_MINUTES * 60) {
      throw new AssistantError(
        `Gemini had not processed the clip after ${MAX_PROCESSING_MINUTES} minutes. Trim it, or try again.`,
        'retry',
      );
    }
    context.onStatus('Gemini is processing the clip…');
    await sleep(POLL_SECONDS * 1000, context.signal);
    file = await findFile(file.name, context);
  }
  if (file?.state === FileState.ACTIVE) return file;
  throw new AssistantError('Gemini could not process the clip. Trim it, or try again.', 'retry');
}

/** Uploads a clip and waits until Gemini has processed it. The file is deleted when `released` is aborted. */
export async function uploadClip(
  video: Blob,
  released: AbortSignal,
  context: RequestContext,
): Promise<GeminiFile> {
  // We choose the name ourselves, so that the file can be deleted even if the last reply of the upload is
  // lost.
  const name = `files/${crypto.randomUUID()}`;
  await keepUpload(context.account, name, released);
  let sent = 0;
  const onBytesSent = (bytes: number): void => {
    sent += bytes;
    context.onStatus(`Uploading the clip… ${percent(sent / video.size)}`);
  };
  onBytesSent(0);
  const file = await geminiClient(context.account, context.signal, onBytesSent).files.upload({
    // `slice` makes a plain Blob, because the SDK would send the name of a `File` to Google.
    file: video.slice(),
    config: { name, mimeType: baseMimeType(video) },
  });
  if (file.name && file.name !== name) await keepUpload(context.account, file.name, released);
  return waitUntilActive(file, context);
}
