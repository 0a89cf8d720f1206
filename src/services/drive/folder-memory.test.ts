import 'fake-indexeddb/auto';
import { expect, test, vi } from 'vitest';
import { folderMemory } from './folder-memory.ts';

test('a folder that release 1.0.0 kept among the settings is moved, for its own account only', async () => {
  const folder = { id: 'folder', name: 'shots' };
  const settings = { 'knownFolder:a@example.com': folder, wasWelcomed: true };
  const local = {
    get: async (key) => ({ [key]: settings[key] }),
    remove: async (key) => delete settings[key],
  };
  vi.stubGlobal('chrome', { storage: { local } });

  expect(await folderMemory('b@example.com').recall()).toBeUndefined();
  expect(await folderMemory('a@example.com').recall()).toEqual(folder);
  expect(settings).toEqual({ wasWelcomed: true });
  expect(await folderMemory('a@example.com').recall()).toEqual(folder);
});
