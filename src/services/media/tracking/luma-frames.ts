// Decodes the unredacted frames of a clip for tracking and OCR. Nothing here leaves the computer.

import { type VideoSample, VideoSampleSink } from 'mediabunny';
import type { Clip } from '../../../core/capture/capture.ts';
import type { Size } from '../../../core/geometry/geometry.ts';
import { changedCells, type LumaFrame } from '../../../core/tracking/motion.ts';
import { createContext } from '../../render/canvas.ts';
import { openClip, type Progress } from '../clips/frames.ts';
import { isAlreadyUpright } from '../clips/upright-frame.ts';

/** To go backwards or to decode ahead, this many bytes of frames are held at a time. */
const HELD_BYTES = 64e6;
const USUAL_FRAME_RATE = 30;

/** Puts the brightness at the start of `luma`, which has room for the planes of colour after it. */
async function copyLuma(sample: VideoSample, { width, height }: Size, luma: Uint8Array): Promise<void> {
  const isPlanar = sample.format === 'I420' || sample.format === 'NV12';
  if (isPlanar && isAlreadyUpright(sample, { width, height })) {
    // Without a layout, the planes are packed tightly, and brightness is the first.
    await sample.copyTo(luma);
    return;
  }
  const context = createContext({ width, height });
  sample.drawWithFit(context, { fit: 'contain' });
  const { data } = context.getImageData(0, 0, width, height);
  for (let index = 0; index < width * height; index++)
    luma[index] =
      ((data[4 * index] ?? 0) * 2 + (data[4 * index + 1] ?? 0) * 5 + (data[4 * index + 2] ?? 0)) >> 3;
  context.canvas.height = 0;
}

export function bitmapOf({ luma, width, height }: LumaFrame): Promise<ImageBitmap> {
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  for (let index = 0; index < luma.length; index++)
    pixels[index] = 0xff000000 | ((luma[index] ?? 0) * 0x010101);
  return createImageBitmap(image);
}

/** The same frames, decoded ahead while the caller waits for other work. */
export async function* decodedAhead(
  frames: AsyncGenerator<LumaFrame>,
  { width, height }: Size,
): AsyncGenerator<LumaFrame> {
  const pending: Promise<IteratorResult<LumaFrame>>[] = [];
  try {
    for (;;) {
      while (pending.length <= HELD_BYTES / (width * height)) {
        const next = frames.next();
        // A failure is thrown when its turn comes.
        next.catch(() => undefined);
        pending.push(next);
      }
      const result = await pending.shift();
      if (!result || result.done) return;
      yield result.value;
    }
  } finally {
    frames.return(undefined).catch(() => undefined);
  }
}

export interface LumaFrames {
  /** The frame on screen at `start`, and each one before `end` that differs from the last. */
  forwards(start: number, end: number, onTime?: (seconds: number) => void): AsyncGenerator<LumaFrame>;
  /** The same frames, the latest first. */
  backwards(start: number, end: number): AsyncGenerator<LumaFrame>;
}

export async function withLumaFrames<T>(
  capture: Clip,
  { signal }: Progress,
  use: (frames: LumaFrames) => Promise<T>,
): Promise<T> {
  const { width, height } = capture.source;
  const input = await openClip(capture);
  try {
    const track = await input.getPrimaryVideoTrack();
    if (!track) throw new Error('This clip has no picture.');
    const sink = new VideoSampleSink(track);

    const forwards: LumaFrames['forwards'] = async function* (start, end, onTime) {
      // Most frames are dropped as unchanged, so all are decoded into one buffer, and only the others are copied.
      const planes = new Uint8Array(2 * (width + 1) * (height + 1));
      const luma = planes.subarray(0, width * height);
      let last: LumaFrame | undefined;
      for await (const sample of sink.samples(start, end)) {
        const seconds = sample.timestamp;
        await copyLuma(sample, capture.source, planes).finally(() => sample.close());
        const frame = { width, height, seconds, luma };
        signal?.throwIfAborted();
        onTime?.(seconds);
        if (last && changedCells(last, frame).length === 0) continue;
        last = { ...frame, luma: luma.slice() };
        yield last;
      }
    };

    const backwards: LumaFrames['backwards'] = async function* (start, end) {
      const stretch = Math.min(4, HELD_BYTES / (width * height) / USUAL_FRAME_RATE);
      for (let until = end; until > start; ) {
        const from = Math.max(start, until - stretch);
        const frames: LumaFrame[] = [];
        for await (const frame of forwards(from, until)) if (frame.seconds < until) frames.unshift(frame);
        until = Math.min(from, frames.at(-1)?.seconds ?? from);
        yield* frames;
      }
    };

    return await use({ forwards, backwards });
  } finally {
    input.dispose();
  }
}
