import { backgroundLayout, type Capture } from '../../core/capture/capture.ts';
import { nearestKeptTime } from '../../core/clip/clip-time.ts';
import type { PageText } from '../../core/text/page-text.ts';
import { redactPicture } from '../redaction/picture.ts';
import { loadCapture } from '../store/captures.ts';
import type { StoredImage } from '../store/database.ts';
import { loadSource } from '../store/images.ts';
import { loadPageText } from '../store/page-text.ts';
import { paintCover } from './steps-cover.ts';
import { frameAt } from './video-frame.ts';

/** A capture with its decoded source. The bitmap holds the hidden pixels too: it leaves only through `redactPicture`. */
export interface Picture {
  readonly capture: Capture;
  readonly bitmap: ImageBitmap;
  /** For a clip: the moment of the source that the bitmap shows. */
  readonly seconds?: number;
  /** Decides what of the address a browser frame may show. Without it, the frame shows none. */
  readonly pageText?: PageText;
}

/** `frame` saves the decoding when the caller already holds the whole frozen frame. */
export function decodeImage({ blob, region }: StoredImage, frame?: ImageBitmap): Promise<ImageBitmap> {
  return region
    ? createImageBitmap(frame ?? blob, region.x, region.y, region.width, region.height)
    : createImageBitmap(blob);
}

/** For a clip, the first frame that is kept. For a set of steps, its cover. */
export async function loadBitmap(capture: Capture, frame?: ImageBitmap): Promise<ImageBitmap> {
  if (capture.hasSteps)
    return paintCover(capture, (id) => withPicture(id, async (picture) => redactPicture(picture).flatten()));
  const image = await loadSource(capture);
  return capture.clip
    ? frameAt(image.blob, nearestKeptTime(capture, 0), capture.source)
    : decodeImage(image, frame);
}

/** Lends the stored picture as it is now, and frees its pixels afterwards. */
export async function withPicture<T>(id: string, use: (picture: Picture) => Promise<T>): Promise<T> {
  const capture = await loadCapture(id);
  if (!capture) throw new Error('This capture has been deleted.');
  const pageText = backgroundLayout(capture)?.addressField && (await loadPageText(capture));
  let bitmap = await loadBitmap(capture);
  try {
    if (capture.bubble)
      bitmap = await (await import('./camera-still.ts')).withStoredBubble(
        bitmap,
        capture,
        nearestKeptTime(capture, 0),
      );
    return await use({ capture, bitmap, pageText, seconds: capture.clip && nearestKeptTime(capture, 0) });
  } finally {
    bitmap.close();
  }
}
