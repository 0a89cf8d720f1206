import type { Clip } from '../../core/capture/capture.ts';
import { cameraIdOf } from '../store/camera.ts';
import { loadImage } from '../store/images.ts';
import { cameraFrameOf, withBubble } from './paint-bubble.ts';
import { withVideoAt } from './video-frame.ts';

/** Puts the stored camera's bubble on one frame of the screen, and takes ownership of that frame. */
export async function withStoredBubble(
  screen: ImageBitmap,
  capture: Clip,
  seconds: number,
): Promise<ImageBitmap> {
  const camera = capture.bubble && (await loadImage(cameraIdOf(capture.source.id)));
  if (!camera) return screen;
  return withVideoAt(camera.blob, seconds, (video) =>
    withBubble(screen, capture, cameraFrameOf(video), seconds),
  );
}
