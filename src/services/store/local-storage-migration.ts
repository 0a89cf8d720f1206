import { update } from 'idb-keyval';

/**
 * Release 1.0.0 kept some state in `localStorage`. This moves the keys with the given prefix to idb-keyval, where a
 * value that is already there wins. Call it from a page, because a service worker has no `localStorage`.
 */
export async function migrateLocalStorage(prefix: string): Promise<void> {
  for (const [key, value] of Object.entries<string>(localStorage)) {
    if (!key.startsWith(prefix)) continue;
    await update<string>(key, (stored) => stored ?? value);
    localStorage.removeItem(key);
  }
}
