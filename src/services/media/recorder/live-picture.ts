import type { Size } from '../../../core/geometry.ts';
import { fitFrame } from '../../render/video-frame.ts';
import { encodeStill } from '../still.ts';

const sizeOf = (frame: VideoFrame): Size => ({ width: frame.displayWidth, height: frame.displayHeight });

/** The latest frame of what is being recorded. */
export class LivePicture {
  readonly #first = Promise.withResolvers<void>();
  #latest?: VideoFrame;
  #isClosed = false;

  readonly hasFrame = this.#first.promise;
  onChange?: () => void;

  /** Takes the frame over, and closes it. */
  show(frame: VideoFrame): void {
    if (this.#isClosed) {
      frame.close();
      return;
    }
    this.#latest?.close();
    this.#latest = frame;
    this.#first.resolve();
    this.onChange?.();
  }

  get size(): Size {
    return sizeOf(this.#frame);
  }

  /** A frame for the caller to close. A window may be resized, but a clip keeps one size. */
  frameAt(size: Size): VideoFrame {
    if (this.size.width === size.width && this.size.height === size.height) return this.#frame.clone();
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
