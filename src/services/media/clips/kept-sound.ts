import { AudioSampleSink, type InputAudioTrack } from 'mediabunny';
import { keptSpans, type TimeSpan, type Trim } from '../../../core/capture/trim.ts';
import type { Sound } from '../../../core/clip/mix-sound.ts';
import { withChannels } from '../../../core/clip/mix-sound.ts';
import { type SoundFormat, timeStretch } from '../../../core/clip/time-stretch.ts';

/** An Opus decoder needs this much sound before its output is right. */
const PRE_ROLL_SECONDS = 0.08;
/** WebM rounds its timestamps, so a packet that is nearly in place is joined to the one before. */
const JITTER_SECONDS = 0.005;
/** A wave that is cut off at its height clicks. */
const FADE_SECONDS = 0.004;

/** Exactly the samples of this span. Gaps in the track are silent. */
async function* spanBlocks(
  track: InputAudioTrack,
  { sampleRate, numberOfChannels: channels }: SoundFormat,
  { start, end }: TimeSpan,
): AsyncGenerator<Float32Array> {
  const length = Math.round((end - start) * sampleRate);
  let [given, next] = [0, Number.NEGATIVE_INFINITY];

  function* silenceUntil(frame: number): Generator<Float32Array> {
    while (given < frame) {
      const count = Math.min(frame - given, sampleRate);
      given += count;
      yield new Float32Array(count * channels);
    }
  }

  for await (const sample of new AudioSampleSink(track).samples(start - PRE_ROLL_SECONDS, end)) {
    const decoded = new Float32Array(sample.numberOfFrames * sample.numberOfChannels);
    sample.copyTo(decoded, { planeIndex: 0, format: 'f32' });
    sample.close();
    const block = withChannels(decoded, sample.numberOfChannels, channels);
    if (sample.sampleRate !== sampleRate)
      throw new Error('The sound of this clip changes its format midway. Mute the clip, or trim that part.');
    const stamped = Math.round((sample.timestamp - start) * sampleRate);
    const offset = Math.abs(stamped - next) < JITTER_SECONDS * sampleRate ? next : stamped;
    next = offset + sample.numberOfFrames;
    yield* silenceUntil(Math.min(offset, length));
    const until = Math.min(next, length);
    if (until <= given) continue;
    const part = block.subarray((given - offset) * channels, (until - offset) * channels);
    const fade = FADE_SECONDS * sampleRate;
    if (given < fade || until > length - fade)
      part.forEach((value, index) => {
        const frame = given + Math.floor(index / channels);
        part[index] = value * Math.min(1, frame / fade, (length - frame) / fade);
      });
    given = until;
    yield part;
  }
  yield* silenceUntil(length);
}

/** The decoder knows best: a file's header may give the rate and channels of only the core of its AAC. */
async function decodedFormat(track: InputAudioTrack, seconds: number): Promise<SoundFormat> {
  for await (const sample of new AudioSampleSink(track).samples(seconds)) {
    sample.close();
    return { sampleRate: sample.sampleRate, numberOfChannels: Math.min(2, sample.numberOfChannels) };
  }
  return { sampleRate: 48_000, numberOfChannels: 1 };
}

/** The sound of what is neither trimmed nor cut, joined up and at its speed, in mono or stereo. */
export async function keptSound(track: InputAudioTrack, trim: Omit<Trim, 'isMuted'>): Promise<Sound> {
  const format = await decodedFormat(track, trim.start);
  async function* joined(): AsyncGenerator<Float32Array> {
    for (const span of keptSpans(trim)) yield* spanBlocks(track, format, span);
  }
  const { speed = 1 } = trim;
  return { ...format, blocks: speed === 1 ? joined() : timeStretch(joined(), format, speed) };
}
