// The tracks of a new file are written side by side, a moment of each in turn, so that none waits in memory for another.

import {
  AudioSample,
  AudioSampleSource,
  Conversion,
  type ConversionOptions,
  canEncodeAudio,
  type InputTrack,
  Mp4OutputFormat,
  type Output,
  QUALITY_HIGH,
} from 'mediabunny';
import type { Sound } from '../../../core/clip/mix-sound.ts';
import type { Progress } from './frames.ts';

const SAMPLE_RATE = 48_000;
const STEP_SECONDS = 0.5;

/** Writes a track up to a second of the new file. */
export type TrackWriter = (until: number) => Promise<void>;

let aacRegistered: Promise<void> | undefined;

/** Chrome has no AAC encoder on Linux, and another one on each other system. */
async function registerAac(): Promise<void> {
  if (!(await canEncodeAudio('aac'))) (await import('@mediabunny/aac-encoder')).registerAacEncoder();
}

/** Encodes a sound: as AAC in an MP4, since Apple's players take nothing else, and as Opus in a WebM. */
export async function addEncodedSound(output: Output, sound: Sound): Promise<TrackWriter> {
  const { blocks, sampleRate, numberOfChannels } = sound;
  const codec = output.format instanceof Mp4OutputFormat ? 'aac' : 'opus';
  if (codec === 'aac') {
    aacRegistered ??= registerAac();
    await aacRegistered;
  }
  const source = new AudioSampleSource({
    codec,
    quality: QUALITY_HIGH,
    transform: { sampleRate: SAMPLE_RATE },
  });
  output.addAudioTrack(source);
  let written = 0;
  return async (until) => {
    while (written / sampleRate < until) {
      const { done, value: data } = await blocks.next();
      if (done) return;
      const timestamp = written / sampleRate;
      using sample = new AudioSample({ data, format: 'f32', sampleRate, numberOfChannels, timestamp });
      written += sample.numberOfFrames;
      await source.add(sample);
    }
  };
}

/** Copies the packets of tracks as they are. They reach back to a key frame, so this is only for a track that is kept whole. */
export async function addCopiedTracks(
  output: Output,
  tracks: readonly [InputTrack, ...InputTrack[]],
  trim?: ConversionOptions['trim'],
): Promise<TrackWriter> {
  const choose = (track: InputTrack): { discard: boolean } => ({ discard: !tracks.includes(track) });
  const { input } = tracks[0];
  const conversion = await Conversion.init({
    input,
    output,
    video: choose,
    audio: choose,
    trim,
    composable: true,
    showWarnings: false,
  });
  if (conversion.discardedTracks.some(({ track }) => tracks.includes(track)))
    throw new Error('This browser cannot copy its picture or sound. Convert it to H.264 and AAC first.');
  return async (until) => {
    if (conversion.state !== 'done') await conversion.execute({ until });
  };
}

export async function writeTracks(
  output: Output,
  writers: readonly TrackWriter[],
  seconds: number,
  { signal, onProgress }: Progress,
): Promise<void> {
  try {
    await output.start();
    for (let until = STEP_SECONDS; until < seconds; until += STEP_SECONDS) {
      signal?.throwIfAborted();
      await Promise.all(writers.map((write) => write(until)));
      onProgress?.(until / seconds);
    }
    await Promise.all(writers.map((write) => write(Infinity)));
    await output.finalize();
  } finally {
    if (output.state === 'started') await output.cancel();
  }
}
