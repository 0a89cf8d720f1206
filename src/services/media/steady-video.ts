import { fitInside, type Size } from '../../core/geometry.ts';
import { type Copy, copyPixels } from './frame-copy.ts';
import { encodeStill } from './still.ts';

declare const MediaStreamTrackGenerator: new (init: {
  kind: 'video';
}) => MediaStreamTrack & { readonly writable: WritableStream<VideoFrame> };

const LONGEST_GAP_MS = 200;

const sizeOf = (frame: VideoFrame): Size => ({ width: frame.displayWidth, height: frame.displayHeight });

const now = (): number => Math.round(performance.now() * 1000);

const stamped = (picture: VideoFrame | OffscreenCanvas): VideoFrame =>
  new VideoFrame(picture, { timestamp: now(), alpha: 'discard' });

/**
 * A video track that keeps one size and never falls silent. A still screen gives no frames, and without
 * them MediaRecorder would hand over nothing to store, and end the clip early.
 */
export class SteadyVideo {
  readonly track = new MediaStreamTrackGenerator({ kind: 'video' });
  readonly #writer = this.track.writable.getWriter();
  readonly #first = Promise.withResolvers<void>();
  #latest?: VideoFrame;
  #context?: OffscreenCanvasRenderingContext2D;
  #copy?: Promise<Copy | undefined>;
  #isPainted = false;
  #timer?: ReturnType<typeof setTimeout>;

  readonly hasFrame = this.#first.promise;

  /** Takes the frame over, and closes it. */
  show(frame: VideoFrame): void {
    if (this.track.readyState === 'ended') {
      frame.close();
      return;
    }
    this.#latest?.close();
    this.#latest = frame;
    this.#isPainted = false;
    this.#copy = undefined;
    this.#first.resolve();
    if (this.#fits(frame)) this.#write(stamped(frame));
    else this.repeat();
  }

  /** Fixes the size at that of the latest frame. Later frames of another size are fitted into it. */
  fixSize(): Size {
    const { width, height } = this.#latest ? sizeOf(this.#latest) : { width: 0, height: 0 };
    this.#context = new OffscreenCanvas(width, height).getContext('2d', { alpha: false }) ?? undefined;
    return { width, height };
  }

  /** From its pixels, as a clone of the frame would keep the time at which it was captured. */
  async repeat(): Promise<void> {
    const [context, frame] = [this.#context, this.#latest];
    if (!context || !frame) return;
    this.#copy ??= this.#fits(frame) ? copyPixels(frame).catch(() => undefined) : undefined;
    const copy = await this.#copy;
    if (frame !== this.#latest) return;
    if (copy) {
      this.#write(copy(now()));
      return;
    }
    if (!this.#isPainted) {
      const { x, y, width, height } = fitInside(sizeOf(frame), context.canvas);
      context.clearRect(0, 0, context.canvas.width, context.canvas.height);
      context.drawImage(frame, x, y, width, height);
      this.#isPainted = true;
    }
    this.#write(stamped(context.canvas));
  }

  still(): Promise<string> | undefined {
    return this.#latest && encodeStill(this.#latest, sizeOf(this.#latest));
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#latest?.close();
    this.#latest = undefined;
    this.track.stop();
  }

  #fits({ displayWidth, displayHeight }: VideoFrame): boolean {
    return displayWidth === this.#context?.canvas.width && displayHeight === this.#context.canvas.height;
  }

  #write(frame: VideoFrame): void {
    this.#writer.write(frame).catch(() => frame.close());
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.repeat(), LONGEST_GAP_MS);
  }
}
