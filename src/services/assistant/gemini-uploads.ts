// Sees to it that no upload stays at Google. Each is noted in `localStorage`, which outlives a crash, and its tab
// holds a lock of the same name for as long as it needs the file.
import { API_VERSION, type GeminiAccount } from './gemini-account.ts';

const NOTE = 'gemini-upload:';

async function deleteFile({ baseUrl, apiKey }: GeminiAccount, name: string): Promise<void> {
  // Not through the SDK, which would not have sent it by the time that a closing tab is gone.
  const response = await fetch(`${baseUrl}/${API_VERSION}/${name}`, {
    method: 'DELETE',
    headers: { 'x-goog-api-key': apiKey },
    redirect: 'error',
    keepalive: true,
  }).catch(() => undefined);
  // Google answers 403 for a file that is gone. After any other failure the note stays, for the next sweep.
  if (response && [200, 204, 403, 404].includes(response.status)) localStorage.removeItem(NOTE + name);
}

/** Keeps the file until `released` is aborted or the tab closes, and then deletes it. */
export async function keepUpload(account: GeminiAccount, name: string, released: AbortSignal): Promise<void> {
  const unlock = await new Promise<() => void>((locked) =>
    navigator.locks.request(NOTE + name, () => new Promise<void>((end) => locked(end))),
  );
  localStorage.setItem(NOTE + name, '');
  const discard = (): Promise<void> => deleteFile(account, name).finally(unlock);
  if (released.aborted) return discard();
  released.addEventListener('abort', discard);
  addEventListener('pagehide', discard, { signal: released });
}

/** Deletes what tabs that crashed, or closed while offline, left behind. */
export async function sweepUploads(account: GeminiAccount): Promise<void> {
  for (const note of Object.keys(localStorage).filter((key) => key.startsWith(NOTE))) {
    await navigator.locks.request(
      note,
      { ifAvailable: true },
      (lock) => lock && deleteFile(account, note.slice(NOTE.length)),
    );
  }
}
