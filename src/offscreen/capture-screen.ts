import { sleep, withTimeout } from '../core/async/sleep.ts';
import { MAX_IMAGE_SIDE } from '../core/limits.ts';
import { pickDisplay, stopTracks } from '../services/media/recording/display.ts';
import { toContext } from '../services/render/canvas.ts';
import { importImage } from '../services/store/import-image.ts';

/** The frame is taken after this delay, so that Chrome's picker has faded from the screen. */
const PICKER_FADE_MS = 400;
const FIRST_FRAME_TIMEOUT_MS = 10_000;

async function grabFrame(stream: MediaStream): Promise<Blob> {
  const video = Object.assign(document.createElement('video'), { srcObject: stream, muted: true });
  await withTimeout(
    FIRST_FRAME_TIMEOUT_MS,
    video.play(),
    'That window shows nothing. Restore it if it is minimised, and try again.',
  );
  await sleep(PICKER_FADE_MS);
  return toContext(await createImageBitmap(video)).canvas.convertToBlob();
}

export async function captureScreen(): Promise<string | null> {
  // Without a size, Chrome may scale the picture down.
  const limit = { max: MAX_IMAGE_SIDE };
  const stream = await pickDisplay({ video: { width: limit, height: limit } });
  if (!stream) return null;
  const frame = await grabFrame(stream).finally(() => stopTracks(stream));
  return importImage(frame, { title: 'Screen', url: '' });
}
