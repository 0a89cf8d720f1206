import { BlobSource, Input, type VideoSample, VideoSampleSink, WEBM } from 'mediabunny';
import type { Clip } from '../../../core/capture/capture.ts';
import type { CameraFrame } from '../../render/paint-bubble.ts';
import { cameraIdOf } from '../../store/camera.ts';
import { loadImage } from '../../store/images.ts';

/** Past a longer gap, such as a cut, seeking is quicker than decoding what lies between. */
const MAX_SKIP_SECONDS = 2;

/** Decodes the camera's video alongside the screen's. It is quickest when asked for rising times. */
export class CameraFrames implements Disposable {
  readonly #input: Input;
  readonly #sink: VideoSampleSink;
  #samples?: AsyncGenerator<VideoSample, void>;
  #current?: VideoSample;
  #next?: VideoSample;
  #lastAsked = 0;

  private constructor(input: Input, sink: VideoSampleSink) {
    this.#input = input;
    this.#sink = sink;
  }

  /** Undefined if the clip shows no bubble. */
  static async open({ bubble, source }: Clip): Promise<CameraFrames | undefined> {
    const stored = bubble && (await loadImage(cameraIdOf(source.id)));
    if (!stored) return undefined;
    const input = new Input({ formats: [WEBM], source: new BlobSource(stored.blob) });
    const track = await input.getPrimaryVideoTrack();
    if (track) return new CameraFrames(input, new VideoSampleSink(track));
    input.dispose();
    throw new Error('The camera’s video is damaged. Choose Remove Camera under Edit Clip.');
  }

  /** The frame that shows at this second of the source. Draw it at once: it is not kept. */
  async at(seconds: number): Promise<(CameraFrame & { timestamp: number }) | undefined> {
    const step = seconds - this.#lastAsked;
    this.#lastAsked = seconds;
    if (!this.#samples || step < 0 || step > MAX_SKIP_SECONDS) {
      this.#stop();
      this.#samples = this.#sink.samples(seconds);
      await this.#advance();
    }
    while (this.#next && (!this.#current || this.#next.timestamp <= seconds)) await this.#advance();
    const sample = this.#current;
    return (
      sample && {
        timestamp: sample.timestamp,
        image: sample.toCanvasImageSource(),
        width: sample.displayWidth,
        height: sample.displayHeight,
      }
    );
  }

  [Symbol.dispose](): void {
    this.#stop();
    this.#input.dispose();
  }

  async #advance(): Promise<void> {
    this.#current?.close();
    this.#current = this.#next;
    this.#next = (await this.#samples?.next())?.value ?? undefined;
  }

  #stop(): void {
    this.#samples?.return();
    this.#current?.close();
    this.#next?.close();
    [this.#current, this.#next] = [undefined, undefined];
  }
}
