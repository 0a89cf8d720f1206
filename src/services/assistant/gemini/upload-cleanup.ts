// Makes sure that no upload stays at Google. Each has a key in IndexedDB, which outlives a crash, and its tab holds
// a lock of the same name for as long as it needs the file.
import { del, keys, set } from 'idb-keyval';
import { migrateLocalStorage } from '../../store/local-storage-migration.ts';
import { API_VERSION, type GeminiAccount } from './account.ts';

const KEY_PREFIX = 'gemini-upload:';

async function deleteFile({ baseUrl, apiKey }: GeminiAccount, name: string): Promise<void> {
  // This bypasses the SDK, which would not send the request before a closing tab is gone.
  const response = await fetch(`${baseUrl}/${API_VERSION}/${name}`, {
    method: 'DELETE',
    headers: { 'x-goog-api-key': apiKey },
    redirect: 'error',
    keepalive: true,
  }).catch(() => undefined);
  // Google answers 403 for a file that is gone. After any other failure the key stays, for the next sweep.
  if (response && [200, 204, 403, 404].includes(response.status)) await del(KEY_PREFIX + name);
}

/** Keeps the file until `released` is aborted or the tab closes, and then deletes it. */
export async function keepUpload(account: GeminiAccount, name: string, released: AbortSignal): Promise<void> {
  const unlock = await new Promise<() => void>((locked) =>
    navigator.locks.request(KEY_PREFIX + name, () => new Promise<void>((end) => locked(end))),
  );
  await set(KEY_PREFIX + name, '');
  const discard = (): Promise<void> => deleteFile(account, name).finally(unlock);
  if (released.aborted) return discard();
  released.addEventListener('abort', discard);
  addEventListener('pagehide', discard, { signal: released });
}

/** Deletes what tabs that crashed, or closed while offline, left behind. */
export async function sweepUploads(account: GeminiAccount): Promise<void> {
  await migrateLocalStorage(KEY_PREFIX);
  for (const key of (await keys<string>()).filter((stored) => stored.startsWith(KEY_PREFIX))) {
    await navigator.locks.request(
      key,
      { ifAvailable: true },
      (lock) => lock && deleteFile(account, key.slice(KEY_PREFIX.length)),
    );
  }
}
