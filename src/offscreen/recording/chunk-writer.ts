import { LONGEST_CLIP_SECONDS } from '../../core/limits.ts';
import type { RecordingChunk } from '../../services/store/database.ts';
import { addChunk } from '../../services/store/recordings.ts';

const CHUNKS_BETWEEN_COLLECTIONS = 10;

/**
 * Chrome keeps a chunk in memory until its Blob is collected, which may not be for many minutes. Asking for a
 * large buffer makes it collect. Untouched, the buffer takes no memory.
 */
const promptCollection = (): unknown => new ArrayBuffer(2 ** 27);

interface ChunkWriter {
  write(chunk: RecordingChunk): void;
  written(): Promise<void>;
}

/** Stores a recording's chunks in order, and says when the recording must not go on. */
export function chunkWriter(id: string, stopBecause: (reason: string) => void): ChunkWriter {
  let [count, written, hasFailed] = [0, Promise.resolve(), false];
  return {
    write(chunk) {
      const index = count++;
      if (count % CHUNKS_BETWEEN_COLLECTIONS === 0) promptCollection();
      if (chunk.seconds >= LONGEST_CLIP_SECONDS) stopBecause('Recording stopped at the limit of 2 hours.');
      written = written
        // Nothing after a gap could be played.
        .then(() => (hasFailed ? undefined : addChunk(id, index, chunk)))
        .catch(() => {
          hasFailed = true;
          // A full disk comes as several kinds of error, none of them clear.
          stopBecause(
            'Recording stopped early, as no more could be stored. This computer’s storage is probably full. Free some space.',
          );
        });
    },
    written: () => written,
  };
}
