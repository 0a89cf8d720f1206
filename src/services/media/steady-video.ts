import { fitInside, type Size } from '../../core/geometry.ts';
import { encodeStill } from './still.ts';

declare const MediaStreamTrackGenerator: new (init: {
  kind: 'video';
}) => MediaStreamTrack & { readonly writable: WritableStream<VideoFrame> };

const LONGEST_GAP_MS = 200;

const sizeOf = (frame: VideoFrame): Size => ({ width: frame.displayWidth, height: frame.displayHeight });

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
    this.#first.resolve();
    const { width, height } = sizeOf(frame);
    const canvas = this.#context?.canvas;
    if (width === canvas?.width && height === canvas.height) this.#write(frame);
    else this.repeat();
  }

  /** Fixes the size at that of the latest frame. Later frames of another size are fitted into it. */
  fixSize(): Size {
    const { width, height } = this.#latest ? sizeOf(this.#latest) : { width: 0, height: 0 };
    this.#context = new OffscreenCanvas(width, height).getContext('2d', { alpha: false }) ?? undefined;
    return { width, height };
  }

  /** Through a canvas, as a copy of the frame would keep the time at which it was captured. */
  repeat(): void {
    const [context, frame] = [this.#context, this.#latest];
    if (!context || !frame) return;
    if (!this.#isPainted) {
      const { x, y, width, height } = fitInside(sizeOf(frame), context.canvas);
      context.clearRect(0, 0, context.canvas.width, context.canvas.height);
      context.drawImage(frame, x, y, width, height);
      this.#isPainted = true;
    }
    this.#write(context.canvas);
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

  #write(picture: VideoFrame | OffscreenCanvas): void {
    const frame = new VideoFrame(picture, {
      timestamp: Math.round(performance.now() * 1000),
      alpha: 'discard',
    });
    this.#writer.write(frame).catch(() => frame.close());
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.repeat(), LONGEST_GAP_MS);
  }
}
