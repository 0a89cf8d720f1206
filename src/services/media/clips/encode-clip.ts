import {
  Conversion,
  type ConversionOptions,
  canEncodeAudio,
  Mp4OutputFormat,
  Output,
  QUALITY_HIGH,
  type StreamTarget,
  WebMOutputFormat,
} from 'mediabunny';
import { type Capture, exportArea, isEdited, trimOf } from '../../../core/capture/capture.ts';
import type { ClipFormat } from '../../../core/export/options.ts';
import type { Cue } from '../../../core/speech/captions.ts';
import { createContext } from '../../render/canvas.ts';
import { loadSource } from '../../store/images.ts';
import { encodeGif } from './encode-gif.ts';
import { drawCaption, drawFlattened, type EncodeOptions, openClip } from './frames.ts';
import { withScratchFile } from './scratch-file.ts';

type VideoFormat = Exclude<ClipFormat, 'gif'>;

const FRAME_RATE = 30;
const KEY_FRAME_SECONDS = 2;

function redrawing(capture: Capture, format: VideoFormat, cues: readonly Cue[]): ConversionOptions['video'] {
  const area = exportArea(capture);
  // H.264 takes only even sizes.
  const fit = (side: number): number => (format === 'mp4' ? Math.max(2, side - (side % 2)) : side);
  const context = createContext({ width: fit(area.width), height: fit(area.height) });
  return {
    codec: format === 'mp4' ? 'avc' : 'vp8',
    quality: QUALITY_HIGH,
    fit: 'contain',
    allowTransformationMetadata: false,
    frameRate: FRAME_RATE,
    keyFrameInterval: KEY_FRAME_SECONDS,
    processedWidth: context.canvas.width,
    processedHeight: context.canvas.height,
    process(sample) {
      drawFlattened(context, capture, sample, trimOf(capture).start + sample.timestamp);
      drawCaption(context, cues, sample.timestamp);
      return context.canvas;
    },
  };
}

async function convert(
  capture: Capture,
  format: VideoFormat,
  target: StreamTarget,
  { signal, onProgress, cues = [] }: EncodeOptions,
): Promise<void> {
  const { start, end, isMuted } = trimOf(capture);
  const isTrimmed = start > 0 || end < (capture.clip?.duration ?? 0);
  // Copied packets would reach back to a key frame, and so carry what was trimmed.
  const mayCopy =
    format === 'webm' &&
    (await loadSource(capture)).blob.type === 'video/webm' &&
    !capture.background &&
    !isTrimmed &&
    !capture.crop &&
    capture.shapes.length === 0 &&
    cues.length === 0;
  const input = await openClip(capture);
  try {
    const conversion = await Conversion.init({
      input,
      output: new Output({
        target,
        format: format === 'mp4' ? new Mp4OutputFormat({ fastStart: false }) : new WebMOutputFormat(),
      }),
      video: mayCopy ? {} : redrawing(capture, format, cues),
      audio: {
        discard: isMuted,
        forceTranscode: isTrimmed,
        codec: format === 'mp4' && (await canEncodeAudio('aac')) ? 'aac' : 'opus',
      },
      trim: isTrimmed ? { start, end } : undefined,
      tags: {},
      showWarnings: false,
    });
    if (conversion.discardedTracks.some(({ reason }) => reason !== 'discarded_by_user'))
      throw new Error('This browser cannot write the clip in that format. Choose another.');
    conversion.onProgress = onProgress;
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => conversion.cancel());
    await conversion.execute();
  } finally {
    input.dispose();
  }
}

/** Encodes a clip for `redactClip`: trimmed, with every frame flattened. An untouched one is not encoded again. */
export async function exportClip(
  capture: Capture,
  format: ClipFormat,
  options: EncodeOptions = {},
): Promise<Blob> {
  if (format === 'gif') return encodeGif(capture, options);
  const { blob, isUnindexed } = await loadSource(capture);
  if (
    format === 'webm' &&
    blob.type === 'video/webm' &&
    !isEdited(capture) &&
    !isUnindexed &&
    !options.cues?.length
  )
    return blob;
  return withScratchFile(
    `video/${format}`,
    (target) => convert(capture, format, target, options),
    // The copy outlives the file, and the browser keeps it on disk if it is large.
    (file) => new Response(file.stream(), { headers: { 'content-type': file.type } }).blob(),
  );
}
