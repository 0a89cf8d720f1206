import type { GapKind } from '../../core/gaps/gap.ts';
import { MAX_CLIP_BYTES, MAX_CLIP_SECONDS } from '../../core/limits.ts';
import type { RecordingChunk } from '../../services/store/database.ts';
import { addChunk } from '../../services/store/recordings.ts';

const CHUNKS_PER_GC = 10;
/** The last chunks and the finished file's index must still fit, or Drive would refuse the clip. */
const STOP_AT_BYTES = MAX_CLIP_BYTES - 16 * 2 ** 20;

/**
 * Chrome keeps a chunk in memory until its Blob is garbage collected, which can take many minutes. Allocating
 * a large buffer triggers a collection, and the buffer uses no memory because it is never touched.
 */
const triggerGarbageCollection = (): unknown => new ArrayBuffer(2 ** 27);

interface ChunkWriter {
  write(chunk: RecordingChunk): void;
  written(): Promise<void>;
}

/**
 * Stores a recording's chunks in order. Calls `stopEarly` at the limit of length or size, or when a write fails.
 */
export function createChunkWriter(id: string, stopEarly: (reason: GapKind) => void): ChunkWriter {
  let [count, bytes, written, hasFailed] = [0, 0, Promise.resolve(), false];
  return {
    write(chunk) {
      const index = count++;
      bytes += chunk.blob.size;
      if (count % CHUNKS_PER_GC === 0) triggerGarbageCollection();
      if (chunk.seconds >= MAX_CLIP_SECONDS) stopEarly('recording-too-long');
      else if (bytes >= STOP_AT_BYTES) stopEarly('recording-too-large');
      written = written
        // After a failed write the remaining chunks are dropped, because nothing after a gap could be played.
        .then(() => (hasFailed ? undefined : addChunk(id, index, chunk)))
        .catch(() => {
          hasFailed = true;
          // Chrome reports a full disk as several unclear kinds of error, so they all count as that.
          stopEarly('storage-full');
        });
    },
    written: () => written,
  };
}
