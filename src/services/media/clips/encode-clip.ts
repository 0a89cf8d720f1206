import {
  AudioSample,
  AudioSampleSource,
  Conversion,
  canEncodeAudio,
  canEncodeVideo,
  type Input,
  Mp4OutputFormat,
  Output,
  QUALITY_HIGH,
  VideoSample,
  VideoSampleSource,
  WebMOutputFormat,
} from 'mediabunny';
import type { Clip } from '../../../core/capture/capture.ts';
import { exportArea, keptSeconds, trimOf } from '../../../core/capture/capture.ts';
import type { ClipFormat } from '../../../core/export/options.ts';
import type { Size } from '../../../core/geometry/geometry.ts';
import { createContext } from '../../render/canvas.ts';
import { encodeGif } from './encode-gif.ts';
import { type EncodeOptions, type KeptFrame, keptFrames, openClip, paintFrame } from './frames.ts';
import { keptSound, type Sound } from './kept-sound.ts';
import { createMarkOverlay } from './overlay-marks.ts';
import { withScratchFile } from './scratch-file.ts';

const FRAME_RATE = 30;
/** A frame that stays is still written five times a second, so that players can seek in it. */
const MAX_SKIPPED = 5;
const KEY_FRAME_SECONDS = 2;
const SAMPLE_RATE = 48_000;
const UNWRITABLE = 'This browser cannot write the clip in that format. Choose another.';

interface Job extends EncodeOptions {
  readonly capture: Clip;
  readonly input: Input;
  readonly output: Output;
}

/** Adds a track for the sound, and returns a function that writes it up to a second of the export. */
async function addSoundTrack(output: Output, sound: Sound): Promise<(until: number) => Promise<void>> {
  const { blocks, sampleRate, numberOfChannels } = sound;
  const source = new AudioSampleSource({
    codec: output.format instanceof Mp4OutputFormat && (await canEncodeAudio('aac')) ? 'aac' : 'opus',
    quality: QUALITY_HIGH,
    transform: { sampleRate: SAMPLE_RATE, numberOfChannels: Math.min(2, numberOfChannels) },
  });
  output.addAudioTrack(source);
  let written = 0;
  return async (until) => {
    while (written / sampleRate < until) {
      const { done, value: data } = await blocks.next();
      if (done) return;
      const timestamp = written / sampleRate;
      const sample = new AudioSample({ data, format: 'f32', sampleRate, numberOfChannels, timestamp });
      written += sample.numberOfFrames;
      await source.add(sample);
      sample.close();
    }
  };
}

/** The pictures of the export at these seconds. Each is freed when the next is asked for. */
async function* flattenedFrames(
  { capture, input, cues }: Job,
  times: readonly number[],
  size: Size,
): AsyncGenerator<{ seconds: number; isRepeat: boolean; picture: VideoFrame }> {
  const [overlayMarks, context] = [createMarkOverlay(capture, size), createContext(size)];
  function paint(frame: KeptFrame): VideoFrame {
    paintFrame(context, capture, frame);
    return new VideoFrame(context.canvas, { timestamp: 0 });
  }
  let picture: VideoFrame | undefined;
  try {
    for await (const frame of keptFrames(input, capture, times, cues)) {
      if (!picture || (frame.sample && !frame.isRepeat)) {
        picture?.close();
        picture = (await overlayMarks(frame)) ?? paint(frame);
      }
      yield { seconds: frame.seconds, isRepeat: frame.isRepeat, picture };
    }
  } finally {
    picture?.close();
  }
}

/** Encodes picture and sound anew, side by side, so that neither waits in memory for the other. */
async function render(job: Job): Promise<void> {
  const { capture, input, output, signal, onProgress } = job;
  const [area, trim, length] = [exportArea(capture), trimOf(capture), keptSeconds(capture)];
  // VP8 cannot say that a canvas's colours are full range, so players would show them with too much contrast.
  const codec = output.format instanceof Mp4OutputFormat ? 'avc' : 'vp9';
  // H.264 takes only even sizes.
  const fit = (side: number): number => (codec === 'avc' ? Math.max(2, side - (side % 2)) : side);
  const size = { width: fit(area.width), height: fit(area.height) };
  const soundTrack = trim.isMuted ? null : await input.getPrimaryAudioTrack();
  if (soundTrack && !(await soundTrack.canDecode()))
    throw new Error('This browser cannot read the sound of this clip. Mute it to export the picture.');
  if (!(await canEncodeVideo(codec, size))) throw new Error(UNWRITABLE);

  const video = new VideoSampleSource({ codec, quality: QUALITY_HIGH, keyFrameInterval: KEY_FRAME_SECONDS });
  output.addVideoTrack(video, { frameRate: FRAME_RATE });
  const writeSound = soundTrack && (await addSoundTrack(output, await keptSound(soundTrack, trim)));
  await output.start();

  const count = Math.max(1, Math.round(length * FRAME_RATE));
  const times = Array.from({ length: count }, (_, index) => index / FRAME_RATE);
  let skipped = 0;
  for await (const { seconds, isRepeat, picture } of flattenedFrames(job, times, size)) {
    signal?.throwIfAborted();
    // An MP4 keeps a constant frame rate, which video editors expect.
    const maySkip = isRepeat && codec !== 'avc' && skipped < MAX_SKIPPED && seconds !== times.at(-1);
    skipped = maySkip ? skipped + 1 : 0;
    if (maySkip) continue;
    using sample = new VideoSample(picture.clone(), { timestamp: seconds, duration: 1 / FRAME_RATE });
    await video.add(sample);
    await writeSound?.(seconds);
    onProgress?.(seconds / length);
  }
  await writeSound?.(Infinity);
  await output.finalize();
}

/** Copies the packets as they are. They reach back to a key frame, so this is only for a clip that is kept whole. */
async function copy({ capture, input, output, signal, onProgress }: Job): Promise<void> {
  const audio = { discard: trimOf(capture).isMuted };
  const conversion = await Conversion.init({ input, output, audio, tags: {}, showWarnings: false });
  if (conversion.discardedTracks.some(({ reason }) => reason !== 'discarded_by_user'))
    throw new Error(UNWRITABLE);
  conversion.onProgress = onProgress;
  signal?.throwIfAborted();
  signal?.addEventListener('abort', () => conversion.cancel());
  await conversion.execute();
}

/** Writes what is kept of a clip, with every frame flattened. With `copiesPackets`, the frames are not encoded again. */
export async function exportClip(
  capture: Clip,
  format: ClipFormat,
  { copiesPackets, ...options }: EncodeOptions & { readonly copiesPackets: boolean },
): Promise<Blob> {
  if (format === 'gif') return encodeGif(capture, options);
  return withScratchFile(
    `video/${format}`,
    async (target) => {
      const container = format === 'mp4' ? new Mp4OutputFormat({ fastStart: false }) : new WebMOutputFormat();
      const [input, output] = [await openClip(capture), new Output({ target, format: container })];
      try {
        await (copiesPackets ? copy : render)({ ...options, capture, input, output });
      } finally {
        input.dispose();
        if (output.state === 'started') await output.cancel();
      }
    },
    // The copy outlives the file, and the browser keeps it on disk if it is large.
    (file) => new Response(file.stream(), { headers: { 'content-type': file.type } }).blob(),
  );
}
