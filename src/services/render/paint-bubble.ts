import type { Clip } from '../../core/capture/capture.ts';
import type { Rect } from '../../core/geometry/geometry.ts';
import { centre, type Size } from '../../core/geometry/geometry.ts';
import { bubbleBounds } from '../../core/recording/bubble.ts';
import { bubbleArea } from '../../core/recording/bubble-area.ts';
import type { Context2D } from './canvas.ts';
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

/** Where the bubble lies at this second of the source, if it shows then. */
export function bubbleAt(capture: Clip, seconds: number): Rect | undefined {
  const hasEnded = seconds > (capture.clip.cameraSeconds ?? 0) + MAX_HOLD_SECONDS;
  return capture.bubble && !hasEnded ? bubbleBounds(capture.bubble, bubbleArea(capture, seconds)) : undefined;
}

function traceCircle(context: Context2D, box: Rect): void {
  const { x, y } = centre(box);
  context.beginPath();
  context.arc(x, y, box.width / 2, 0, 2 * Math.PI);
}

/** Blurring the ring's shadow is slow, and a bubble keeps its size for many frames. */
let ring: { readonly diameter: number; readonly image: OffscreenCanvas } | undefined;

function ringOf(diameter: number): OffscreenCanvas {
  if (ring?.diameter === diameter) return ring.image;
  const margin = Math.ceil(diameter / 8);
  const side = Math.ceil(diameter) + 2 * margin;
  const context = createContext({ width: side, height: side });
  traceCircle(context, {
    x: (side - diameter) / 2,
    y: (side - diameter) / 2,
    width: diameter,
    height: diameter,
  });
  context.shadowColor = '#0A0C1E66';
  context.shadowBlur = diameter / 14;
  context.strokeStyle = '#FFFFFF';
  context.lineWidth = diameter / 28;
  context.stroke();
  ring = { diameter, image: context.canvas };
  return ring.image;
}

export function paintBubble(context: Context2D, box: Rect, camera: CameraFrame): void {
  const { x, y } = centre(box);
  const outline = ringOf(box.width);
  context.drawImage(outline, Math.round(x - outline.width / 2), Math.round(y - outline.height / 2));
  traceCircle(context, box);
  context.clip();
  const scale = box.width / Math.min(camera.width, camera.height);
  const [width, height] = [camera.width * scale, camera.height * scale];
  context.drawImage(camera.image, x - width / 2, y - height / 2, width, height);
}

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
  const box = bubbleAt(capture, seconds);
  if (!box || !camera) return screen;
  const context = createContext(screen);
  context.drawImage(screen, 0, 0);
  screen.close();
  paintBubble(context, box, camera);
  return context.canvas.transferToImageBitmap();
}
