import { BlobSource, Input, WEBM } from 'mediabunny';
import { cameraIdOf, replaceCamera } from '../../store/camera.ts';
import { loadImage } from '../../store/images.ts';
import { remux } from '../clips/remux.ts';
import { withScratchFile } from '../clips/scratch-file.ts';

/** Gives the camera's recording an index, and returns its length. Undefined if there is none that can be read. */
export async function finishCamera(id: string): Promise<number | undefined> {
  const recorded = await loadImage(cameraIdOf(id));
  if (!recorded) return undefined;
  using input = new Input({ formats: [WEBM], source: new BlobSource(recorded.blob) });
  const seconds = await input.computeDuration().catch(() => 0);
  if (seconds > 0 && recorded.isUnindexed)
    await withScratchFile(
      recorded.blob.type,
      async (target) => void (await remux(recorded.blob, target)),
      (seekable) => replaceCamera(id, seekable),
      // If there is no room for a second copy, the chunks play as they are.
    ).catch(() => undefined);
  return seconds || undefined;
}
