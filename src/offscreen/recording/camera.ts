import { withTimeout } from '../../core/async/sleep.ts';
import { messageOf } from '../../core/error-message.ts';
import type { Gap } from '../../core/gaps/gap.ts';
import { CAMERA_FRAME_RATE, openCamera } from '../../services/media/camera/open-camera.ts';
import { stopTracks } from '../../services/media/recording/display.ts';
import { FrameSource } from '../../services/media/recording/frame-source.ts';
import { Recorder } from '../../services/media/recording/recorder.ts';
import { cameraIdOf } from '../../services/store/camera.ts';
import { createChunkWriter } from './chunk-writer.ts';

const BIT_RATE = 800_000;
const FIRST_FRAME_TIMEOUT_MS = 6000;

/**
 * Records the camera as a video of its own, in step with the screen's, so that its bubble can be moved or removed
 * later. No failure of the camera stops the recording: it leaves a `gap` instead.
 */
export class CameraRecorder {
  readonly #frames = new FrameSource();
  readonly #chunks: ReturnType<typeof createChunkWriter>;
  readonly #opening: Promise<MediaStream>;
  #recorder?: Recorder;
  #stopped?: Promise<void>;

  /** Resolves when the camera gives frames, or has failed. */
  readonly ready: Promise<void>;
  gap?: Gap;

  constructor(recordingId: string, deviceId: string) {
    this.#chunks = createChunkWriter(cameraIdOf(recordingId), this.#onLost);
    this.#opening = openCamera(deviceId);
    this.ready = this.#prepare().catch((error: unknown) => {
      this.gap = { kind: 'camera-failed', detail: messageOf(error) };
      this.stop();
    });
  }

  async start(): Promise<void> {
    await this.#recorder?.start().catch(this.#onLost);
  }

  pause(): void {
    this.#recorder?.pause();
  }

  resume(): void {
    this.#recorder?.resume();
  }

  /** Switches the camera off, and resolves when its last chunk is stored. */
  stop(): Promise<void> {
    this.#stopped ??= this.#finish();
    return this.#stopped;
  }

  readonly #onLost = (): void => {
    if (!this.#stopped) this.gap ??= { kind: 'camera-lost' };
    this.stop();
  };

  async #prepare(): Promise<void> {
    const firstFrame = this.#opening.then((stream) => {
      for (const track of stream.getVideoTracks()) {
        track.addEventListener('ended', this.#onLost);
        new MediaStreamTrackProcessor({ track }).readable
          .pipeTo(new WritableStream({ write: (frame) => this.#frames.push(frame) }))
          .catch(this.#onLost);
      }
      return this.#frames.hasFrame;
    });
    await withTimeout(FIRST_FRAME_TIMEOUT_MS, firstFrame, 'The camera gave no picture.');
    if (this.#stopped) return;
    this.#recorder = new Recorder({
      frames: this.#frames,
      size: this.#frames.size,
      frameRate: CAMERA_FRAME_RATE,
      bitRate: BIT_RATE,
      audioTrack: undefined,
      onChunk: this.#chunks.write,
      onError: this.#onLost,
    });
  }

  async #finish(): Promise<void> {
    const recorder = this.#recorder;
    this.#recorder = undefined;
    this.#opening.then(stopTracks, () => undefined);
    // The chunks that were written stay usable, whatever became of the encoder.
    await recorder?.stop().catch(() => undefined);
    this.#frames.close();
    await this.#chunks.written();
  }
}
