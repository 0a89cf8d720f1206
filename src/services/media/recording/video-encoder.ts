import { EncodedPacket, EncodedVideoPacketSource, type Output } from 'mediabunny';
import type { Size } from '../../../core/geometry/geometry.ts';
import { BASIC_ENCODING, type Encoding } from './choose-encoding.ts';
import { FailoverEncoder } from './failover-encoder.ts';
import type { FrameSource } from './frame-source.ts';
import type { TrackEncoder, TrackEncoderHost } from './track-encoder.ts';

/** A static screen produces no frames, so the last one is repeated this often to keep chunks being stored. */
const MAX_FRAME_GAP_MS = 200;
/** On a busy machine frames are skipped rather than queued, as a crash would lose the queue. */
const MAX_PENDING_FRAMES = 3;
/** WebM timestamps are whole milliseconds, so two frames must be at least this far apart. */
const MIN_FRAME_STEP_SECONDS = 0.001;

export interface VideoOptions {
  readonly frames: FrameSource;
  readonly size: Size;
  readonly frameRate: number;
  readonly bitRate: number;
  readonly encoding?: Encoding;
}

export function addVideoEncoder(output: Output, options: VideoOptions, host: TrackEncoderHost): TrackEncoder {
  const { frames, size, frameRate, bitRate, encoding = BASIC_ENCODING } = options;
  let [isRunning, hasSkippedFrame] = [false, false];
  let seconds: number | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let lastAdd: Promise<void> | undefined;
  const source = new EncodedVideoPacketSource(encoding.codec);
  output.addVideoTrack(source);
  const encoder = new FailoverEncoder(encoding, size, bitRate, {
    onChunk(chunk, metadata) {
      const encoded = EncodedPacket.fromEncodedChunk(chunk);
      // The first frame goes at time zero, because a player shows black until the first frame.
      const packet = lastAdd ? encoded : encoded.clone({ timestamp: 0 });
      host.onPacket(packet);
      lastAdd = source.add(packet, metadata).catch(host.onError);
      if (hasSkippedFrame) encodeOrSkip();
    },
    onError: host.onError,
  });

  function encode(): void {
    hasSkippedFrame = false;
    seconds = seconds === undefined ? 0 : Math.max(host.seconds(), seconds + MIN_FRAME_STEP_SECONDS);
    const picture = frames.frameAt(size);
    const timing = { timestamp: Math.round(seconds * 1e6), duration: Math.round(1e6 / frameRate) };
    const frame = new VideoFrame(picture, timing);
    picture.close();
    try {
      encoder.encode(frame);
    } catch {
      host.onError();
    } finally {
      frame.close();
    }
  }

  function encodeOrSkip(): void {
    if (!isRunning) return;
    clearTimeout(timer);
    timer = setTimeout(encodeOrSkip, MAX_FRAME_GAP_MS);
    if (encoder.checkBacklog() < MAX_PENDING_FRAMES) encode();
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
    async end() {
      await encoder.end();
      await lastAdd;
    },
  };
}
