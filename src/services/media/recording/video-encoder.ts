import { type Output, Quality, VideoSample, VideoSampleSource } from 'mediabunny';
import type { Size } from '../../../core/geometry/geometry.ts';
import type { FrameSource } from './frame-source.ts';
import type { TrackEncoder, TrackEncoderHost } from './track-encoder.ts';

/** A static screen produces no frames, so the last one is repeated this often to keep chunks being stored. */
const MAX_FRAME_GAP_MS = 200;
/**
 * The interval is in frames rather than seconds, because the cost of seeking depends on frames. Key frames
 * are blurrier, and this way a static screen gets few of them.
 */
const KEY_FRAME_INTERVAL = 60;
/** On a busy machine frames are skipped rather than queued, as a crash would lose the queue. */
const MAX_PENDING_FRAMES = 3;
/**
 * A frame is sent after this long even to a busy encoder, because a failed one reports its error only on the
 * next frame.
 */
const MAX_SKIP_SECONDS = 2;
/** WebM timestamps are whole milliseconds, so two frames must be at least this far apart. */
const MIN_FRAME_STEP_SECONDS = 0.001;

export interface VideoOptions {
  readonly frames: FrameSource;
  readonly size: Size;
  readonly frameRate: number;
  readonly bitRate: number;
}

export function addVideoEncoder(output: Output, options: VideoOptions, host: TrackEncoderHost): TrackEncoder {
  const { frames, size, frameRate, bitRate } = options;
  let [isRunning, hasSkippedFrame, frameCount, timestamp] = [false, false, 0, 0];
  /** The timestamps of the frames that the encoder has not output yet. */
  let pendingTimestamps: number[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let lastAdd: Promise<void> | undefined;
  const source = new VideoSampleSource({
    codec: 'vp8',
    quality: new Quality({ bitrate: bitRate }),
    contentHint: 'detail',
    // Frames with the same display size may have different coded sizes, which the encoder scales.
    sizeChangeBehavior: 'passThrough',
    // A hardware encoder may buffer several frames before it outputs one.
    hardwareAcceleration: 'prefer-software',
    onEncodedPacket(packet) {
      host.onPacket(packet);
      pendingTimestamps = pendingTimestamps.filter((time) => time > packet.timestamp);
      if (hasSkippedFrame) encodeOrSkip();
    },
  });
  output.addVideoTrack(source);

  function encode(): void {
    hasSkippedFrame = false;
    // The first frame stays at time zero, because a player shows black until the first frame.
    if (frameCount > 0) timestamp = Math.max(host.seconds(), timestamp + MIN_FRAME_STEP_SECONDS);
    pendingTimestamps.push(timestamp);
    const sample = new VideoSample(frames.frameAt(size), { timestamp, duration: 1 / frameRate });
    lastAdd = source
      .add(sample, { keyFrame: frameCount++ % KEY_FRAME_INTERVAL === 0 })
      .catch(host.onError)
      .finally(() => sample.close());
  }

  function encodeOrSkip(): void {
    if (!isRunning) return;
    clearTimeout(timer);
    timer = setTimeout(encodeOrSkip, MAX_FRAME_GAP_MS);
    if (pendingTimestamps.length < MAX_PENDING_FRAMES || host.seconds() - timestamp > MAX_SKIP_SECONDS)
      encode();
    else hasSkippedFrame = true;
  }

  frames.onChange = encodeOrSkip;
  return {
    resume() {
      isRunning = true;
      encodeOrSkip();
    },
    pause() {
      isRunning = false;
      // The current frame is encoded even if the encoder is busy, so that the clip has the last thing that
      // the user saw.
      encode();
    },
    end: async () => lastAdd,
  };
}
