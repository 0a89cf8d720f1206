import { percent } from '../../core/format.ts';
import { isVideo, SNIFFED_BYTES } from '../../core/open/file-format.ts';
import { announce } from '../state/announce.ts';

export async function isVideoFile(file: File): Promise<boolean> {
  // A file that cannot be read, such as a folder, is left for the caller to refuse.
  const start = await file
    .slice(0, SNIFFED_BYTES)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  return isVideo(new Uint8Array(start));
}

/** Stores the file as a clip, with progress, and returns its id. Returns undefined if it is not a video. */
export async function importIfVideo(file: File): Promise<string | undefined> {
  if (!(await isVideoFile(file))) return undefined;
  const { importVideo } = await import('../../services/media/clips/import-video.ts');
  return importVideo(file, file.name.replace(/\.\w{1,5}$/, ''), (share) =>
    announce(`Opening ${file.name}… ${percent(share)}`, 'busy'),
  );
}
