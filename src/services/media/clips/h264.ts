// Chrome's H.264 encoder takes a bit rate and nothing else, and is made for video calls. These settings keep small text
// sharp all the same. docs/development/clips.md has the measurements.

import { canEncodeVideo, Quality, type VideoEncodingConfig } from 'mediabunny';
import { fitInside, type Size } from '../../../core/geometry/geometry.ts';
import { MAX_CLIP_SECONDS, MAX_UPLOAD_BYTES } from '../../../core/limits.ts';

/** With this much to spend, the encoder reaches its finest steps. A still screen uses almost none of it. */
const SCREEN_BITS_PER_PIXEL = 1.6;
/** A camera's noise would use all that it is given. */
const CAMERA_BITS_PER_PIXEL = 0.2;
const BIT_RATES = { min: 10e6, max: 200e6 };
/** At the full rate, scrolling text takes up to this many times the bytes that it took in AV1. */
const MAX_GROWTH = 40;
/** The size of the highest level that the encoder, and most phones, support. */
const MAX_SIZE = { width: 4096, height: 2304 };

/** Key frames are the encoder's coarsest, so they are rare. Seeking costs by the frame, so a still screen gets fewest. */
export const FRAMES_PER_KEY_FRAME = 300;
const LEAD_IN_FRAMES = 7;

/**
 * The encoder starts coarse, takes some frames to reach its finest steps, and never goes back to what has not changed.
 * So these frames go before time zero, where no player shows them. All but the first are slightly enlarged, which has
 * the first real frame coded afresh. The caller closes them.
 */
export function leadIn(first: VideoFrame): VideoFrame[] {
  const { x = 0, y = 0, width = 0, height = 0 } = first.visibleRect ?? {};
  const visibleRect = { x: x + 2, y: y + 2, width: width - 2, height: height - 2 };
  if (visibleRect.width < 2 || visibleRect.height < 2) return [];
  return Array.from({ length: LEAD_IN_FRAMES }, (_, index) =>
    index > 0 ? new VideoFrame(first, { visibleRect }) : first.clone(),
  );
}

/** H.264 takes only even sizes. */
export function h264Size(area: Size): { size: Size; scale: number } {
  const room = area.width >= area.height ? MAX_SIZE : { width: MAX_SIZE.height, height: MAX_SIZE.width };
  const scale = Math.min(1, fitInside(area, room).width / area.width);
  const even = (side: number): number => Math.max(2, 2 * Math.floor((side * scale) / 2));
  return { size: { width: even(area.width), height: even(area.height) }, scale };
}

/** On a screen most pixels equal their neighbour. In a camera's picture few do. */
export function looksLikeScreen(context: OffscreenCanvasRenderingContext2D): boolean {
  const { width, height } = context.canvas;
  const pixels = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
  let flat = 0;
  for (let at = 8; at < pixels.length; at++) if (pixels[at] === pixels[at - 8]) flat++;
  return flat > pixels.length * 0.25;
}

interface Material {
  readonly size: Size;
  readonly frameRate: number;
  readonly seconds: number;
  readonly sourceBytes: number;
  readonly isScreen: boolean;
}

/** Undefined in a build of Chromium that has no H.264 encoder. */
export async function h264Encoding(material: Material): Promise<VideoEncodingConfig | undefined> {
  const { size, frameRate, seconds, sourceBytes, isScreen } = material;
  const wanted =
    size.width * size.height * frameRate * (isScreen ? SCREEN_BITS_PER_PIXEL : CAMERA_BITS_PER_PIXEL);
  const mayGrowTooLarge = sourceBytes * MAX_GROWTH > MAX_UPLOAD_BYTES;
  const affordable = mayGrowTooLarge ? (0.8 * 8 * MAX_UPLOAD_BYTES) / seconds : Infinity;
  const bitrate = Math.round(
    Math.min(Math.max(wanted, isScreen ? BIT_RATES.min : 1e6), BIT_RATES.max, affordable),
  );
  // Hardware encoders differ from one machine to the next, and some would fill the whole rate.
  for (const hardwareAcceleration of ['prefer-software', 'no-preference'] as const) {
    const options = { quality: new Quality({ bitrate }), hardwareAcceleration };
    if (await canEncodeVideo('avc', { ...size, ...options }))
      return { codec: 'avc', keyFrameInterval: MAX_CLIP_SECONDS, ...options };
  }
  return undefined;
}
