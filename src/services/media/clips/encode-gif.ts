import { applyPalette, GIFEncoder, quantize } from 'gifenc';
import type { Clip } from '../../../core/capture/capture.ts';
import { keptSeconds } from '../../../core/capture/capture.ts';
import { type EncodeOptions, sampleFrames } from './frames.ts';

const FRAME_MS = 100;
const ROOM = { width: 960, height: 960 };
const MAX_SECONDS = 300;

export async function encodeGif(capture: Clip, { signal, onProgress, cues }: EncodeOptions): Promise<Blob> {
  const length = keptSeconds(capture);
  if (length > MAX_SECONDS)
    throw new Error('A GIF can be 5 minutes long at most. Trim the clip, or choose WebM or MP4.');
  const gif = GIFEncoder();
  const parts: Blob[] = [];
  let held: { image: ImageData; delay: number } | undefined;

  function writeHeld(): void {
    if (!held) return;
    const { image, delay } = held;
    const palette = quantize(image.data, 256);
    gif.writeFrame(applyPalette(image.data, palette), image.width, image.height, { palette, delay });
    parts.push(new Blob([gif.bytes()]));
    gif.stream.reset();
  }

  const count = Math.max(1, Math.round((length * 1000) / FRAME_MS));
  for await (const { context, seconds } of sampleFrames(capture, count, ROOM, cues)) {
    signal?.throwIfAborted();
    const image = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
    // A frame that stays is written once, for longer.
    if (held?.image.data.every((value, index) => value === image.data[index])) held.delay += FRAME_MS;
    else {
      writeHeld();
      held = { image, delay: FRAME_MS };
    }
    onProgress?.(seconds / length);
    await scheduler.yield();
  }
  writeHeld();
  gif.finish();
  return new Blob([...parts, gif.bytes()], { type: 'image/gif' });
}
