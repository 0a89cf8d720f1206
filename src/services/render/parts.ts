import { type Capture, visibleArea } from '../../core/capture.ts';
import type { Rect } from '../../core/geometry.ts';
import { createContext } from './canvas.ts';
import { flatten } from './flatten.ts';
import type { Picture } from './picture.ts';

const STILL = { width: 1280, height: 1280 };

/** PNGs of parts of the flattened picture. The parts are given in the source's pixels. */
export async function flattenParts(picture: Picture, parts: readonly Rect[]): Promise<Blob[]> {
  const [flat, area] = [flatten(picture), visibleArea(picture.capture)];
  const blobs: Blob[] = [];
  for (const part of parts) {
    const context = createContext(part);
    context.drawImage(flat, area.x - part.x, area.y - part.y);
    blobs.push(await context.canvas.convertToBlob());
  }
  flat.height = 0;
  return blobs;
}

export async function clipStills(
  capture: Capture,
  count: number,
): Promise<{ seconds: number; image: Blob }[]> {
  const { sampleFrames } = await import('../media/clip-frames.ts');
  const stills = [];
  for await (const { context, seconds } of sampleFrames(capture, count, STILL))
    stills.push({
      seconds,
      image: await context.canvas.convertToBlob({ type: 'image/jpeg', quality: 0.85 }),
    });
  return stills;
}
