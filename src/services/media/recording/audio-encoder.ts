import { AudioSample, AudioSampleSource, type Output, Quality } from 'mediabunny';
import { AudioClock } from './audio-clock.ts';
import type { TrackEncoder, TrackEncoderHost } from './track-encoder.ts';

const BIT_RATE = 128_000;
/**
 * This is 30 seconds of 10 ms chunks. Chrome drops the chunks that overflow the buffer while the page is
 * busy.
 */
const MAX_BUFFERED_CHUNKS = 3000;

export function addAudioEncoder(
  output: Output,
  track: MediaStreamTrack,
  host: TrackEncoderHost,
): TrackEncoder {
  const quality = new Quality({ bitrate: BIT_RATE });
  const source = new AudioSampleSource({ codec: 'opus', quality, onEncodedPacket: host.onPacket });
  output.addAudioTrack(source);
  const clock = new AudioClock();
  let isRunning = false;
  let lastAdd: Promise<void> | undefined;

  function encode(chunk: AudioData): void {
    const sample = new AudioSample(chunk);
    const age = clock.ageOf(sample, performance.now() / 1000);
    const timestamp = isRunning ? clock.place(sample, host.seconds() - age) : undefined;
    if (timestamp === undefined) {
      sample.close();
      return;
    }
    sample.setTimestamp(timestamp);
    lastAdd = source
      .add(sample)
      .catch(host.onError)
      .finally(() => sample.close());
  }

  new MediaStreamTrackProcessor({
    track: track as MediaStreamAudioTrack,
    maxBufferSize: MAX_BUFFERED_CHUNKS,
  }).readable
    .pipeTo(new WritableStream({ write: encode }))
    .catch(host.onError);
  return {
    resume() {
      isRunning = true;
    },
    pause() {
      isRunning = false;
    },
    async end() {
      track.stop();
      await lastAdd;
    },
  };
}
