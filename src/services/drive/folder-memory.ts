import { get, set } from 'idb-keyval';
import type { FolderMemory, KnownFolder } from './folder.ts';

/** Remembers one account's folder across restarts. */
export function folderMemory(account: string): FolderMemory {
  const key = `knownFolder:${account}`;

  /** Release 1.0.0 kept the folder among the settings. */
  async function migrate(): Promise<KnownFolder | undefined> {
    const folder = (await chrome.storage.local.get<Record<string, KnownFolder>>(key))[key];
    if (!folder) return undefined;
    await set(key, folder);
    await chrome.storage.local.remove(key);
    return folder;
  }

  return {
    recall: async () => (await get<KnownFolder>(key)) ?? migrate(),
    remember: (folder) => set(key, folder),
  };
}
