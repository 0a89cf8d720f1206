import { AudioSampleSink } from 'mediabunny';
import type { Clip } from '../../../core/capture/capture.ts';
import { openClip } from './frames.ts';

/** No more sound than this is decoded. Of a longer clip, only the beginning of each step is heard. */
const MAX_SECONDS = 120;

/** The highest level, from 0 to 1, in each of `count` even steps through the source's sound. */
export async function readPeaks(capture: Clip, count: number, signal: AbortSignal): Promise<Float32Array> {
  const [peaks, duration] = [new Float32Array(count), capture.clip.duration];
  const step = duration / count;
  const spans =
    duration <= MAX_SECONDS
      ? [{ start: 0, end: duration }]
      : Array.from(peaks, (_, index) => ({ start: index * step, end: index * step + MAX_SECONDS / count }));
  const input = await openClip(capture);
  try {
    const track = await input.getPrimaryAudioTrack();
    if (!track) return peaks;
    const sink = new AudioSampleSink(track);
    for (const { start, end } of spans)
      for await (const sample of sink.samples(start, end)) {
        const { timestamp, sampleRate, numberOfFrames, numberOfChannels } = sample;
        const plane = new Float32Array(numberOfFrames);
        for (let planeIndex = 0; planeIndex < numberOfChannels; planeIndex++) {
          sample.copyTo(plane, { planeIndex, format: 'f32-planar' });
          for (let at = 0; at < numberOfFrames; at++) {
            const index = Math.floor((timestamp + at / sampleRate) / step);
            peaks[index] = Math.max(peaks[index] ?? 0, Math.abs(plane[at] ?? 0));
          }
        }
        sample.close();
        signal.throwIfAborted();
      }
    return peaks;
  } finally {
    input.dispose();
  }
}
