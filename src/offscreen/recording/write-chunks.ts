import { LONGEST_CLIP_SECONDS } from '../../core/limits.ts';
import { addChunk } from '../../services/store/recordings.ts';

const CHUNK_MS = 1000;
const CHUNKS_BETWEEN_COLLECTIONS = 10;

/**
 * Chrome keeps a chunk in memory until its Blob is collected, and this page makes so little garbage that it
 * may not collect for many minutes. Asking for a large buffer makes it. Untouched, the buffer takes no memory.
 */
const promptCollection = (): unknown => new ArrayBuffer(2 ** 27);

/** Starts the recorder, and stores all it gives until it stops. Gives the reason if it had to be stopped. */
export async function writeChunks(
  id: string,
  recorder: MediaRecorder,
  elapsed: () => number,
): Promise<string | undefined> {
  let [count, written, hasFailed] = [0, Promise.resolve(), false];
  let reason: string | undefined;
  const stopBecause = (cause: string): void => {
    reason ??= cause;
    recorder.stop();
  };
  recorder.ondataavailable = ({ data: blob }): void => {
    const seconds = elapsed();
    if (count % CHUNKS_BETWEEN_COLLECTIONS === CHUNKS_BETWEEN_COLLECTIONS - 1) promptCollection();
    if (seconds >= LONGEST_CLIP_SECONDS) stopBecause('Recording stopped at the limit of 2 hours.');
    written = written
      // Nothing after a gap could be played.
      .then(() => (hasFailed || blob.size === 0 ? undefined : addChunk(id, count++, { blob, seconds })))
      .catch(() => {
        hasFailed = true;
        // A full disk comes as several kinds of error, none of them clear.
        stopBecause(
          'Recording stopped early, as no more could be stored. This computer’s storage is probably full. Free some space.',
        );
      });
  };
  recorder.onerror = (): void =>
    stopBecause('Recording stopped early, as the browser could not encode it. Try a lower quality.');
  await new Promise((resolve) => {
    recorder.onstop = resolve;
    recorder.start(CHUNK_MS);
  });
  await written;
  return reason;
}
