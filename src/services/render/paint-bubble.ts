import type { Clip } from '../../core/capture/capture.ts';
import { centre, type Size } from '../../core/geometry/geometry.ts';
import { bubbleBounds } from '../../core/recording/bubble.ts';
import { bubbleArea } from '../../core/recording/bubble-area.ts';
import { createContext } from './canvas.ts';

/** A crash can leave the camera's video this much shorter than the screen's. Its last frame fills that gap. */
const MAX_HOLD_SECONDS = 2;

export interface CameraFrame extends Size {
  readonly image: CanvasImageSource;
}

export const cameraFrameOf = (video: HTMLVideoElement): CameraFrame => ({
  image: video,
  width: video.videoWidth,
  height: video.videoHeight,
});

/**
 * Returns the screen's frame with the camera's bubble on it, and takes ownership of `screen`. The bubble becomes part
 * of the frame, under the marks, so a blur hides it as it hides anything else.
 */
export function withBubble(
  screen: ImageBitmap,
  capture: Clip,
  camera: CameraFrame | undefined,
  seconds: number,
): ImageBitmap {
  const hasEnded = seconds > (capture.clip.cameraSeconds ?? 0) + MAX_HOLD_SECONDS;
  if (!capture.bubble || !camera || hasEnded) return screen;
  const box = bubbleBounds(capture.bubble, bubbleArea(capture, seconds));
  const context = createContext(screen);
  context.drawImage(screen, 0, 0);
  screen.close();
  const { x, y } = centre(box);
  context.arc(x, y, box.width / 2, 0, 2 * Math.PI);
  context.save();
  context.shadowColor = '#0A0C1E66';
  context.shadowBlur = box.width / 14;
  context.strokeStyle = '#FFFFFF';
  context.lineWidth = box.width / 28;
  context.stroke();
  context.restore();
  context.clip();
  const scale = box.width / Math.min(camera.width, camera.height);
  const [width, height] = [camera.width * scale, camera.height * scale];
  context.drawImage(camera.image, x - width / 2, y - height / 2, width, height);
  return context.canvas.transferToImageBitmap();
}
