import { type Output, Quality, VideoSample, VideoSampleSource } from 'mediabunny';
import type { Size } from '../../../core/geometry.ts';
import type { Lane, LaneHost } from './lane.ts';
import type { LivePicture } from './live-picture.ts';

/** A still screen gives no frames, and without them nothing could be stored. */
const LONGEST_GAP_MS = 200;
/** Counted in frames, which is what seeking costs. A key frame is blurrier, and a still screen gets few. */
const FRAMES_BETWEEN_KEYS = 60;
/** On a busy machine frames are skipped rather than queued, as a crash would lose the queue. */
const MOST_IN_ENCODER = 3;
/** An encoder that has failed says so only when it is given another frame. */
const LONGEST_SKIP_SECONDS = 2;
/** WebM counts in milliseconds. */
const SHORTEST_STEP_SECONDS = 0.001;

export interface PictureOptions {
  readonly picture: LivePicture;
  readonly size: Size;
  readonly frameRate: number;
  readonly bitRate: number;
}

export function addPictureLane(output: Output, options: PictureOptions, host: LaneHost): Lane {
  const { picture, size, frameRate, bitRate } = options;
  let [isRunning, isDue, count, timestamp] = [false, false, 0, 0];
  /** The times of the frames that the encoder has yet to answer. */
  let inEncoder: number[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let added: Promise<void> | undefined;
  const source = new VideoSampleSource({
    codec: 'vp8',
    quality: new Quality({ bitrate: bitRate }),
    contentHint: 'detail',
    // Frames that are shown at one size may be stored at several, and the encoder scales those.
    sizeChangeBehavior: 'passThrough',
    // A hardware encoder may hold several frames back before it answers one.
    hardwareAcceleration: 'prefer-software',
    onEncodedPacket(packet) {
      host.onPacket(packet);
      inEncoder = inEncoder.filter((time) => time > packet.timestamp);
      if (isDue) offer();
    },
  });
  output.addVideoTrack(source);

  function encode(): void {
    isDue = false;
    // A player that finds no frame at the very start shows black.
    if (count > 0) timestamp = Math.max(host.seconds(), timestamp + SHORTEST_STEP_SECONDS);
    inEncoder.push(timestamp);
    const sample = new VideoSample(picture.frameAt(size), { timestamp, duration: 1 / frameRate });
    added = source
      .add(sample, { keyFrame: count++ % FRAMES_BETWEEN_KEYS === 0 })
      .catch(host.onError)
      .finally(() => sample.close());
  }

  function offer(): void {
    if (!isRunning) return;
    clearTimeout(timer);
    timer = setTimeout(offer, LONGEST_GAP_MS);
    if (inEncoder.length < MOST_IN_ENCODER || host.seconds() - timestamp > LONGEST_SKIP_SECONDS) encode();
    else isDue = true;
  }

  picture.onChange = offer;
  return {
    resume() {
      isRunning = true;
      offer();
    },
    pause() {
      isRunning = false;
      // However busy the encoder is, the last thing that the user saw is in the clip.
      encode();
    },
    end: async () => added,
  };
}
