import { ApiError, FileState, type File as GeminiFile } from '@google/genai';
import { percent } from '../../core/format.ts';
import { sleep } from '../../core/sleep.ts';
import { AssistantError } from './assistant.ts';
import { type GeminiAccount, geminiClient } from './gemini-account.ts';
import { keepUpload } from './gemini-uploads.ts';
import { bareType } from './media.ts';

const POLL_SECONDS = 2;
const MOST_PROCESSING_MINUTES = 20;

/** One question's dealings with Gemini. */
export interface Call {
  readonly account: GeminiAccount;
  readonly signal: AbortSignal;
  onStatus(text?: string): void;
}

/** The file as it is now, or nothing if it is gone: Google keeps one for 48 hours, and for one project. */
export async function findFile(name: string, { account, signal }: Call): Promise<GeminiFile | undefined> {
  try {
    return await geminiClient(account, signal).files.get({ name });
  } catch (error) {
    if (error instanceof ApiError && [403, 404].includes(error.status)) return undefined;
    throw error;
  }
}

async function untilActive(uploaded: GeminiFile, call: Call): Promise<GeminiFile> {
  let file: GeminiFile | undefined = uploaded;
  for (let waited = 0; file?.name && file.state === FileState.PROCESSING; waited += POLL_SECONDS) {
    if (waited > MOST_PROCESSING_MINUTES * 60) {
      throw new AssistantError(
        `Gemini had not processed the clip after ${MOST_PROCESSING_MINUTES} minutes. Trim it, or try again.`,
        'retry',
      );
    }
    call.onStatus('Gemini is processing the clip…');
    await sleep(POLL_SECONDS * 1000, call.signal);
    file = await findFile(file.name, call);
  }
  if (file?.state === FileState.ACTIVE) return file;
  throw new AssistantError('Gemini could not process the clip. Trim it, or try again.', 'retry');
}

/** Gives the file once it can be asked about. It is deleted when `released` is aborted. */
export async function uploadClip(video: Blob, released: AbortSignal, call: Call): Promise<GeminiFile> {
  // With a name of our own, it can be deleted even if the reply to its last piece never comes.
  const name = `files/${crypto.randomUUID()}`;
  await keepUpload(call.account, name, released);
  let sent = 0;
  const onSent = (bytes: number): void => {
    sent += bytes;
    call.onStatus(`Uploading the clip… ${percent(sent / video.size)}`);
  };
  onSent(0);
  const file = await geminiClient(call.account, call.signal, onSent).files.upload({
    // A `File` would give its name away.
    file: video.slice(),
    config: { name, mimeType: bareType(video) },
  });
  if (file.name && file.name !== name) await keepUpload(call.account, file.name, released);
  return untilActive(file, call);
}
