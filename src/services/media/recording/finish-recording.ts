import type { Clip } from '../../../core/capture/capture.ts';
import { newClip } from '../../../core/capture/capture.ts';
import type { Gap } from '../../../core/gaps/gap.ts';
import { withGaps } from '../../../core/gaps/gap.ts';
import { DEFAULT_BUBBLE } from '../../../core/recording/bubble.ts';
import { replaceCamera } from '../../store/camera.ts';
import { addCapture, loadClip } from '../../store/captures.ts';
import type { Recording, RecordingChunk } from '../../store/database.ts';
import { sourceOfSize } from '../../store/import-image.ts';
import { endRecording, freeReserve, joinChunks, loadRecording } from '../../store/recordings.ts';
import { finishCamera } from '../camera/finish-camera.ts';
import { remux } from '../clips/remux.ts';
import { withScratchFile } from '../clips/scratch-file.ts';

async function addClip(
  id: string,
  recording: Recording,
  { blob, seconds }: RecordingChunk,
  gaps: readonly Gap[],
): Promise<void> {
  const { size, origin, createdAt, hasSound, clicks } = recording;
  const cameraSeconds = await finishCamera(id);
  let duration = seconds;
  const clip = (): Clip => ({
    ...withGaps(
      newClip(id, sourceOfSize(id, size), origin, {
        duration,
        hasSound,
        ...(clicks && { clicks }),
        ...(cameraSeconds && { cameraSeconds }),
      }),
      gaps,
    ),
    createdAt,
    ...(cameraSeconds && { bubble: DEFAULT_BUBBLE }),
  });
  try {
    await withScratchFile(
      blob.type,
      async (target) => {
        duration = await remux(blob, target);
      },
      (seekable) => addCapture(clip(), { blob: seekable }),
    );
  } catch {
    // There may be no room for a second copy. The chunks play as they are, so they become the clip's source.
    await addCapture(clip(), undefined);
  }
}

/** Turns a recording into a clip. The caller must hold its lock. Returns false if nothing was recorded. */
export async function finishRecording(id: string, gaps: readonly Gap[]): Promise<boolean> {
  await freeReserve(id);
  const [recording, media] = [await loadRecording(id), await joinChunks(id)];
  if (!recording) return false;
  // An earlier attempt may have been cut short just after it added the clip.
  if (media && !(await loadClip(id))) await addClip(id, recording, media, gaps);
  if (!(await loadClip(id))?.clip.cameraSeconds) await replaceCamera(id, undefined);
  await endRecording(id);
  return media !== undefined;
}
