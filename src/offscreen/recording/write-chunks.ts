import { messageOf } from '../../core/error-message.ts';
import { LONGEST_CLIP_SECONDS } from '../../core/limits.ts';
import { addChunk } from '../../services/store/recordings.ts';

const CHUNK_MS = 1000;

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
    if (seconds >= LONGEST_CLIP_SECONDS) stopBecause('Recording stopped at the limit of 2 hours.');
    written = written
      // Nothing after a gap could be played.
      .then(() => (hasFailed || blob.size === 0 ? undefined : addChunk(id, count++, { blob, seconds })))
      .catch((error: unknown) => {
        hasFailed = true;
        stopBecause(`Recording stopped early. ${messageOf(error)}`);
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
