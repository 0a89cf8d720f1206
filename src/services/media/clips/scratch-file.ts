import { StreamTarget } from 'mediabunny';

const FOLDER = 'scratch';

const scratchFolder = async (): Promise<FileSystemDirectoryHandle> =>
  (await navigator.storage.getDirectory()).getDirectoryHandle(FOLDER, { create: true });

/** Deletes files left by interrupted work. A file that is in use is protected by a lock with its name. */
async function deleteAbandonedFiles(folder: FileSystemDirectoryHandle): Promise<void> {
  for await (const name of folder.keys()) {
    await navigator.locks.request(
      name,
      { ifAvailable: true },
      (lock) => lock && folder.removeEntry(name).catch(() => undefined),
    );
  }
}

/**
 * Lets `write` make a video on disk, so that its length costs no memory, and lends the result to `use`.
 * The file is deleted when `use` ends.
 */
export async function withScratchFile<T>(
  type: string,
  write: (target: StreamTarget) => Promise<void>,
  use: (video: Blob) => Promise<T>,
): Promise<T> {
  const [folder, name] = [await scratchFolder(), crypto.randomUUID()];
  await deleteAbandonedFiles(folder);
  return navigator.locks.request(name, async () => {
    const handle = await folder.getFileHandle(name, { create: true });
    try {
      await write(new StreamTarget(await handle.createWritable(), { chunked: true, chunkSize: 2 ** 22 }));
      const file = await handle.getFile();
      return await use(file.slice(0, file.size, type));
    } finally {
      // A file that cannot be removed now is swept up by the next export.
      await folder.removeEntry(name).catch(() => undefined);
    }
  });
}
