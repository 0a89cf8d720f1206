import type { Size } from '../../../core/geometry/geometry.ts';
import { fitFrame } from '../../render/video-frame.ts';
import { encodeStill } from '../voice/encode-still.ts';
import { MAX_PADDING } from './padding.ts';

const sizeOf = (frame: VideoFrame): Size => ({ width: frame.displayWidth, height: frame.displayHeight });

/** Holds the latest frame of what is being recorded. */
export class FrameSource {
  readonly #firstFrame = Promise.withResolvers<void>();
  #latest?: VideoFrame;
  #isClosed = false;

  readonly hasFrame = this.#firstFrame.promise;
  onChange?: () => void;

  /** Takes ownership of the frame, and closes it when the next one arrives. */
  push(frame: VideoFrame): void {
    if (this.#isClosed) {
      frame.close();
      return;
    }
    this.#latest?.close();
    this.#latest = frame;
    this.#firstFrame.resolve();
    this.onChange?.();
  }

  get size(): Size {
    return sizeOf(this.#frame);
  }

  /**
   * Returns the latest frame fitted to `size`, because a window may be resized while a clip keeps one size.
   * The caller must close it.
   */
  frameAt(size: Size): VideoFrame {
    const difference = Math.max(
      Math.abs(this.size.width - size.width),
      Math.abs(this.size.height - size.height),
    );
    // The encoder stretches a frame that is only a few pixels off, which fitting would give a black edge.
    if (difference <= MAX_PADDING) return this.#frame.clone();
    const fitted = fitFrame(this.#frame, this.size, size);
    const frame = new VideoFrame(fitted, { timestamp: 0 });
    fitted.close();
    return frame;
  }

  still(): Promise<string> {
    return encodeStill(this.#frame, this.size);
  }

  close(): void {
    this.#isClosed = true;
    this.#latest?.close();
    this.#latest = undefined;
  }

  get #frame(): VideoFrame {
    if (!this.#latest) throw new Error('There is no picture to record.');
    return this.#latest;
  }
}
