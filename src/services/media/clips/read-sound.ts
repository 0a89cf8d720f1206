import { type AudioSample, AudioSampleSink, type InputAudioTrack } from 'mediabunny';
import type { TimeSpan } from '../../../core/clip/clip-time.ts';
import { resample } from '../../../core/speech/resample.ts';
import { SPEECH_SAMPLE_RATE } from '../../../core/speech/voice-activity.ts';

/** An Opus decoder needs this much sound before its output is right. */
const PRE_ROLL_SECONDS = 0.08;
/** WebM rounds its timestamps, so a packet that is nearly in place is joined to the one before. */
const JITTER_SECONDS = 0.005;

function mixInto(mono: Float32Array, sample: AudioSample, offset: number): void {
  const { numberOfFrames, numberOfChannels } = sample;
  const plane = new Float32Array(numberOfFrames);
  const end = Math.min(mono.length, offset + numberOfFrames);
  for (let planeIndex = 0; planeIndex < numberOfChannels; planeIndex++) {
    sample.copyTo(plane, { planeIndex, format: 'f32-planar' });
    for (let at = Math.max(0, offset); at < end; at++)
      mono[at] = (mono[at] ?? 0) + (plane[at - offset] ?? 0) / numberOfChannels;
  }
}

/** The sound of exactly this span, as a speech model takes it: mono, at 16 kHz. Gaps in the track are silent. */
export async function readSound(track: InputAudioTrack, { start, end }: TimeSpan): Promise<Float32Array> {
  let mono: Float32Array | undefined;
  let [rate, next] = [SPEECH_SAMPLE_RATE, Number.NEGATIVE_INFINITY];
  for await (const sample of new AudioSampleSink(track).samples(start - PRE_ROLL_SECONDS, end)) {
    rate = sample.sampleRate;
    mono ??= new Float32Array(Math.round((end - start) * rate));
    const stamped = Math.round((sample.timestamp - start) * rate);
    const offset = Math.abs(stamped - next) < JITTER_SECONDS * rate ? next : stamped;
    mixInto(mono, sample, offset);
    next = offset + sample.numberOfFrames;
    sample.close();
  }
  return mono
    ? resample(mono, rate, SPEECH_SAMPLE_RATE)
    : new Float32Array(Math.round((end - start) * SPEECH_SAMPLE_RATE));
}
