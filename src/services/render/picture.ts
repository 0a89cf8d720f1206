import type { Capture } from '../../core/capture/capture.ts';
import { nearestKeptTime } from '../../core/clip/clip-time.ts';
import type { PageText } from '../../core/text/page-text.ts';
import type { StoredImage } from '../store/database.ts';
import { loadSource } from '../store/images.ts';
import { frameAt } from './video-frame.ts';

/** A capture with its decoded source. The bitmap holds the hidden pixels too: it leaves only through `redactPicture`. */
export interface Picture {
  readonly capture: Capture;
  readonly bitmap: ImageBitmap;
  /** For a clip: the moment of the source that the bitmap shows. */
  readonly seconds?: number;
  /** Decides what of the address a browser frame may show. Without it, the frame shows none. */
  readonly pageText?: PageText;
  /** Leaves a hole in the background where the source lies, for a frame that is put under it later. */
  readonly isSeeThrough?: boolean;
}

/** `frame` saves the decoding when the caller already holds the whole frozen frame. */
export function decodeImage({ blob, region }: StoredImage, frame?: ImageBitmap): Promise<ImageBitmap> {
  return region
    ? createImageBitmap(frame ?? blob, region.x, region.y, region.width, region.height)
    : createImageBitmap(blob);
}

/** For a clip, the first frame that is kept. */
export async function loadBitmap(capture: Capture, frame?: ImageBitmap): Promise<ImageBitmap> {
  const image = await loadSource(capture);
  return capture.kind === 'clip'
    ? frameAt(image.blob, nearestKeptTime(capture, 0), capture.source)
    : decodeImage(image, frame);
}

/** Lends the decoded source of a capture, and frees its pixels afterwards. */
export async function withPicture<T>(
  capture: Capture,
  use: (picture: Picture) => Promise<T> | T,
): Promise<T> {
  let bitmap = await loadBitmap(capture);
  try {
    if (capture.kind === 'picture') return await use({ capture, bitmap });
    const seconds = nearestKeptTime(capture, 0);
    if (capture.bubble)
      bitmap = await (await import('./camera-still.ts')).withStoredBubble(bitmap, capture, seconds);
    return await use({ capture, bitmap, seconds });
  } finally {
    bitmap.close();
  }
}
