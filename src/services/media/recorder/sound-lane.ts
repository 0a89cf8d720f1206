import { AudioSample, AudioSampleSource, type Output, Quality } from 'mediabunny';
import type { Lane, LaneHost } from './lane.ts';
import { SoundClock } from './sound-clock.ts';

const BIT_RATE = 128_000;
/** Pieces are 10 ms long, and Chrome drops those that overflow while the page is busy. */
const PIECES_BUFFERED = 3000;

export function addSoundLane(output: Output, track: MediaStreamTrack, host: LaneHost): Lane {
  const quality = new Quality({ bitrate: BIT_RATE });
  const source = new AudioSampleSource({ codec: 'opus', quality, onEncodedPacket: host.onPacket });
  output.addAudioTrack(source);
  const clock = new SoundClock();
  let isRunning = false;
  let added: Promise<void> | undefined;

  function take(piece: AudioData): void {
    const sample = new AudioSample(piece);
    const age = clock.ageOf(sample, performance.now() / 1000);
    const timestamp = isRunning ? clock.place(sample, host.seconds() - age) : undefined;
    if (timestamp === undefined) {
      sample.close();
      return;
    }
    sample.setTimestamp(timestamp);
    added = source
      .add(sample)
      .catch(host.onError)
      .finally(() => sample.close());
  }

  new MediaStreamTrackProcessor({
    track: track as MediaStreamAudioTrack,
    maxBufferSize: PIECES_BUFFERED,
  }).readable
    .pipeTo(new WritableStream({ write: take }))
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
      await added;
    },
  };
}
