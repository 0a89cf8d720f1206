import type { Size } from '../../../core/geometry/geometry.ts';
import { type Encoding, encoderConfig } from './choose-encoding.ts';

/** A crash loses the frames that an encoder holds, so hardware may hold none for longer than this. */
const MAX_HARDWARE_DELAY_MS = 700;
/**
 * The interval is in frames rather than seconds, because the cost of seeking depends on frames. Key frames
 * are large, and this way a static screen gets few of them.
 */
const KEY_FRAME_INTERVAL = 60;

interface Listener {
  onChunk(chunk: EncodedVideoChunk, metadata?: EncodedVideoChunkMetadata): void;
  onError(): void;
}

/** A video encoder that carries on in software if the hardware fails or stalls, or Chrome reclaims it. */
export class FailoverEncoder {
  readonly #software: VideoEncoderConfig;
  readonly #listener: Listener;
  #hardware?: VideoEncoderConfig;
  #encoder?: VideoEncoder;
  #pending: { timestamp: number; sentAt: number }[] = [];
  #frameCount = 0;

  constructor(encoding: Encoding, size: Size, bitRate: number, listener: Listener) {
    this.#software = encoderConfig({ ...encoding, isHardware: false }, size, bitRate);
    if (encoding.isHardware) this.#hardware = encoderConfig(encoding, size, bitRate);
    this.#listener = listener;
  }

  /** Returns how many frames have yet to come out, after giving up on hardware that has stalled. */
  checkBacklog(): number {
    const delay = performance.now() - (this.#pending[0]?.sentAt ?? Infinity);
    if (this.#hardware && delay > MAX_HARDWARE_DELAY_MS) {
      this.#hardware = undefined;
      this.#close();
    }
    return this.#pending.length;
  }

  encode(frame: VideoFrame): void {
    this.#encoder ??= this.#open();
    this.#pending.push({ timestamp: frame.timestamp, sentAt: performance.now() });
    this.#encoder.encode(frame, { keyFrame: this.#frameCount++ % KEY_FRAME_INTERVAL === 0 });
  }

  async end(): Promise<void> {
    const flushed = this.#encoder?.flush();
    // Hardware that stalls on the last frames must not keep the clip from being saved.
    const timer = this.#hardware && setTimeout(() => this.#close(), MAX_HARDWARE_DELAY_MS);
    // A failure is reported by the encoder's own callback.
    await flushed?.catch(() => undefined);
    clearTimeout(timer);
    this.#close();
  }

  #open(): VideoEncoder {
    const encoder = new VideoEncoder({
      output: (chunk, metadata) => {
        this.#pending = this.#pending.filter(({ timestamp }) => timestamp > chunk.timestamp);
        this.#listener.onChunk(chunk, metadata);
      },
      error: ({ name }) => {
        this.#close();
        // Chrome reclaims an encoder that is idle, as it is in a long pause. The next frame opens another.
        if (name === 'QuotaExceededError') return;
        if (!this.#hardware) this.#listener.onError();
        this.#hardware = undefined;
      },
    });
    encoder.configure(this.#hardware ?? this.#software);
    return encoder;
  }

  #close(): void {
    if (this.#encoder?.state === 'configured') this.#encoder.close();
    [this.#encoder, this.#pending, this.#frameCount] = [undefined, [], 0];
  }
}
