import {
  canEncodeVideo,
  type Input,
  type InputAudioTrack,
  type InputVideoTrack,
  Mp4OutputFormat,
  Output,
  QUALITY_HIGH,
  type VideoEncodingConfig,
  VideoSample,
  VideoSampleSource,
  WebMOutputFormat,
} from 'mediabunny';
import { type Clip, exportArea, isRetimed, keptSeconds, trimOf } from '../../../core/capture/capture.ts';
import type { ClipFormat } from '../../../core/export/options.ts';
import type { Size } from '../../../core/geometry/geometry.ts';
import { createContext } from '../../render/canvas.ts';
import { encodeGif } from './encode-gif.ts';
import {
  type EncodeOptions,
  type KeptFrame,
  keptFrames,
  openClip,
  paintFrame,
  sampleFrames,
} from './frames.ts';
import { FRAMES_PER_KEY_FRAME, h264Encoding, h264Size, leadIn, looksLikeScreen } from './h264.ts';
import { keptSound } from './kept-sound.ts';
import { withScratchFile } from './scratch-file.ts';
import { addCopiedTracks, addEncodedSound, type TrackWriter, writeTracks } from './track-writers.ts';
import { createYuvFlattener } from './yuv-flattener.ts';

const FRAME_RATE = 30;
/** A frame that stays is still written five times a second, so that players can seek in it. */
const MAX_SKIPPED = 5;
const VP9: VideoEncodingConfig = { codec: 'vp9', quality: QUALITY_HIGH, keyFrameInterval: 2 };
/** Without this, a track that starts late would be moved forward, out of step with the other. */
const FROM_ZERO = { start: 0 };
/** The baseline, main and high profiles. Phones play no others, such as those for 10 bits or 4:4:4. */
const COMMON_H264 = /^avc[13]\.(42|4d|58|64)/i;

export class UnwritableFormatError extends Error {
  constructor() {
    super('This browser cannot write the clip in that format. Choose another.');
  }
}

export interface ExportOptions extends EncodeOptions {
  /** True if the stored frames may leave as they are. */
  readonly mayCopyFrames: boolean;
  /** True for a file that is only to be watched. Video editors expect an MP4 to have a constant frame rate. */
  readonly maySkipFrames: boolean;
}

interface Job extends ExportOptions {
  readonly capture: Clip;
  readonly input: Input;
  readonly output: Output;
  readonly isMp4: boolean;
}

/** The pictures of the export at these seconds. Each is freed when the next is asked for. */
async function* flattenedFrames(
  { capture, input, cues }: Job,
  times: readonly number[],
  size: Size,
  scale: number,
): AsyncGenerator<{ seconds: number; isRepeat: boolean; picture: VideoFrame }> {
  const flattenInYuv = createYuvFlattener(capture, size, Boolean(cues?.length));
  const context = createContext(size);
  function paint(frame: KeptFrame): VideoFrame {
    paintFrame(context, capture, frame, scale);
    return new VideoFrame(context.canvas, { timestamp: 0 });
  }
  let picture: VideoFrame | undefined;
  try {
    for await (const frame of keptFrames(input, capture, times, cues)) {
      if (!picture || (frame.sample && !frame.isRepeat)) {
        picture?.close();
        picture = (scale === 1 && (await flattenInYuv(frame))) || paint(frame);
      }
      yield { seconds: frame.seconds, isRepeat: frame.isRepeat, picture };
    }
  } finally {
    picture?.close();
  }
}

async function chooseEncoding(
  { capture, input, isMp4 }: Job,
  size: Size,
): Promise<VideoEncodingConfig | undefined> {
  // VP8 cannot say that a canvas's colours are full range, so players would show them with too much contrast.
  if (!isMp4) return (await canEncodeVideo('vp9', size)) ? VP9 : undefined;
  let isScreen = false;
  for await (const { context } of sampleFrames({ ...capture, background: null }, 3, capture.source))
    isScreen ||= looksLikeScreen(context);
  const sourceBytes = await input.source.getSize();
  return h264Encoding({ size, frameRate: FRAME_RATE, seconds: keptSeconds(capture), sourceBytes, isScreen });
}

async function addEncodedFrames(job: Job, cleanUp: AsyncDisposableStack): Promise<TrackWriter> {
  const { capture, output, isMp4, maySkipFrames, signal } = job;
  const area = exportArea(capture);
  const { size, scale } = isMp4
    ? h264Size(area)
    : { size: { width: area.width, height: area.height }, scale: 1 };
  const encoding = await chooseEncoding(job, size);
  if (!encoding) throw new UnwritableFormatError();
  // A zoomed frame comes as a part of the whole, which the encoder enlarges.
  const video = new VideoSampleSource({ ...encoding, sizeChangeBehavior: 'passThrough' });
  output.addVideoTrack(video, { frameRate: FRAME_RATE });
  let written = 0;
  async function add(frame: VideoFrame, timestamp: number): Promise<void> {
    using sample = new VideoSample(frame, { timestamp, duration: 1 / FRAME_RATE });
    await video.add(sample, isMp4 ? { keyFrame: written++ % FRAMES_PER_KEY_FRAME === 0 } : undefined);
  }

  const count = Math.max(1, Math.round(keptSeconds(capture) * FRAME_RATE));
  const times = Array.from({ length: count }, (_, index) => index / FRAME_RATE);
  const frames = flattenedFrames(job, times, size, scale);
  cleanUp.defer(async () => void (await frames.return(undefined)));
  let skipped = 0;
  return async (until) => {
    for (let next = await frames.next(); !next.done; next = await frames.next()) {
      signal?.throwIfAborted();
      const { seconds, isRepeat, picture } = next.value;
      const lead = isMp4 && seconds === 0 ? leadIn(picture) : [];
      for (const [index, frame] of lead.entries()) await add(frame, (index - lead.length) / FRAME_RATE);
      const isSkipped = isRepeat && maySkipFrames && skipped < MAX_SKIPPED && seconds !== times.at(-1);
      skipped = isSkipped ? skipped + 1 : 0;
      if (!isSkipped) await add(picture.clone(), seconds);
      if (seconds >= until) return;
    }
  };
}

async function fitsPicture({ isMp4, output }: Job, track: InputVideoTrack): Promise<boolean> {
  if (isMp4) return COMMON_H264.test((await track.getCodecParameterString()) ?? '');
  const codec = await track.getCodec();
  const isUpright = (await track.getRotation()) === 0 && !(await track.getFlip());
  return isUpright && codec !== null && output.format.getSupportedVideoCodecs().includes(codec);
}

async function fitsSound({ isMp4 }: Job, track: InputAudioTrack): Promise<boolean> {
  const codecs = isMp4 ? ['aac'] : ['opus', 'vorbis'];
  return codecs.includes((await track.getCodec()) ?? '') && (await track.getNumberOfChannels()) <= 2;
}

/** Each stream that needs no change is copied, and the others are encoded anew. */
async function write(job: Job): Promise<void> {
  const { capture, input, output } = job;
  await using cleanUp = new AsyncDisposableStack();
  const trim = trimOf(capture);
  const picture = await input.getPrimaryVideoTrack();
  const sound = trim.isMuted ? null : await input.getPrimaryAudioTrack();
  const copiesPicture = picture && job.mayCopyFrames && (await fitsPicture(job, picture));
  const writers = [
    await (copiesPicture ? addCopiedTracks(output, [picture], FROM_ZERO) : addEncodedFrames(job, cleanUp)),
  ];
  if (sound && !isRetimed(capture) && (await fitsSound(job, sound)))
    writers.push(await addCopiedTracks(output, [sound], FROM_ZERO));
  else if (sound) {
    if (!(await sound.canDecode()))
      throw new Error('This browser cannot read the sound of this clip. Mute it to export the picture.');
    writers.push(await addEncodedSound(output, await keptSound(sound, trim)));
  }
  await writeTracks(output, writers, keptSeconds(capture), job);
}

/** Writes what is kept of a clip, with every frame flattened. */
export async function exportClip(capture: Clip, format: ClipFormat, options: ExportOptions): Promise<Blob> {
  if (format === 'gif') return encodeGif(capture, options);
  const isMp4 = format === 'mp4';
  return withScratchFile(
    `video/${format}`,
    async (target) => {
      using input = await openClip(capture);
      const container = isMp4 ? new Mp4OutputFormat({ fastStart: false }) : new WebMOutputFormat();
      await write({ ...options, capture, input, isMp4, output: new Output({ target, format: container }) });
    },
    // The copy outlives the file, and the browser keeps it on disk if it is large.
    (file) => new Response(file.stream(), { headers: { 'content-type': file.type } }).blob(),
  );
}
