import { LONGEST_IMAGE_SIDE } from '../core/limits.ts';
import { sleep, within } from '../core/sleep.ts';
import { pickDisplay, release } from '../services/media/display.ts';
import { toContext } from '../services/render/canvas.ts';
import { importImage } from '../services/store/import-image.ts';

/** Long enough for the picker to fade from the screen. */
const SETTLE_MS = 400;
const PATIENCE_MS = 10_000;

async function oneFrame(stream: MediaStream): Promise<Blob> {
  const video = Object.assign(document.createElement('video'), { srcObject: stream, muted: true });
  await within(
    PATIENCE_MS,
    video.play(),
    'That window shows nothing. Restore it if it is minimised, and try again.',
  );
  await sleep(SETTLE_MS);
  return toContext(await createImageBitmap(video)).canvas.convertToBlob();
}

export async function captureScreen(): Promise<string | null> {
  // Without a size, Chrome may scale the picture down.
  const limit = { max: LONGEST_IMAGE_SIDE };
  const stream = await pickDisplay({ video: { width: limit, height: limit } });
  if (!stream) return null;
  const frame = await oneFrame(stream).finally(() => release(stream));
  return importImage(frame, { title: 'Screen', url: '' });
}
