import { fitInside, type Size } from '../../core/geometry/geometry.ts';
import { createContext } from './canvas.ts';

/**
 * A video's frame at the clip's size. A window that was resized while recording is fitted in the same way
 * in the player and in exports, so that a blur covers the same things in both.
 */
export function fitFrame(frame: CanvasImageSource, own: Size, size: Size): ImageBitmap {
  const context = createContext(size);
  const { x, y, width, height } = fitInside(own, size);
  context.fillRect(0, 0, size.width, size.height);
  context.drawImage(frame, x, y, width, height);
  return context.canvas.transferToImageBitmap();
}

export const frameOfVideo = (video: HTMLVideoElement, size: Size): ImageBitmap =>
  fitFrame(video, { width: video.videoWidth, height: video.videoHeight }, size);

export const UNPLAYABLE = 'This clip cannot be played. It has been kept, and Download may still work.';

/** Lends a video element that shows this second of the clip. */
export async function withVideoAt<T>(
  clip: Blob,
  seconds: number,
  use: (video: HTMLVideoElement) => T,
): Promise<T> {
  const video = Object.assign(document.createElement('video'), {
    muted: true,
    src: URL.createObjectURL(clip),
  });
  try {
    await new Promise((resolve, reject) => {
      video.onerror = () => reject(new Error(UNPLAYABLE));
      video.onseeked = resolve;
      video.onloadeddata = () => {
        video.currentTime = seconds;
      };
    });
    return use(video);
  } finally {
    URL.revokeObjectURL(video.src);
    video.removeAttribute('src');
    video.load();
  }
}

export const frameAt = (clip: Blob, seconds: number, size: Size): Promise<ImageBitmap> =>
  withVideoAt(clip, seconds, (video) => frameOfVideo(video, size));
