import { NullTarget, Output, WebMOutputFormat } from 'mediabunny';
import type { RecordingChunk } from '../../store/database.ts';
import { addAudioEncoder } from './audio-encoder.ts';
import type { TrackEncoder, TrackEncoderHost } from './track-encoder.ts';
import { addVideoEncoder, type VideoOptions } from './video-encoder.ts';
import { ClusterWriter } from './webm-clusters.ts';

interface RecorderOptions extends VideoOptions {
  readonly audioTrack: MediaStreamTrack | undefined;
  /** Called about once a second. Joined together, the chunks so far are a WebM file with no index. */
  onChunk(chunk: RecordingChunk): void;
  onError(): void;
}

/**
 * Chrome's MediaRecorder throws away the frames that wait for its encoder when it is stopped, which on a busy
 * machine are the clip's last seconds. This one encodes them all.
 */
export class Recorder {
  readonly #output: Output;
  readonly #clusters: ClusterWriter;
  readonly #encoders: TrackEncoder[];
  #recordedMs = 0;
  #runningSince?: number;

  constructor({ audioTrack, onChunk, onError, ...videoOptions }: RecorderOptions) {
    // The headers are sent with the first cluster, so that even a single stored chunk is a playable clip.
    const headers: BlobPart[] = [];
    const keepHeader = (bytes: Uint8Array): number => headers.push(bytes.slice());
    const format = new WebMOutputFormat({
      appendOnly: true,
      onEbmlHeader: keepHeader,
      onSegmentHeader: keepHeader,
    });
    this.#output = new Output({ format, target: new NullTarget() });
    this.#clusters = new ClusterWriter(audioTrack ? 2 : 1, (bytes, seconds) =>
      onChunk({ blob: new Blob([...headers.splice(0), bytes]), seconds }),
    );
    const hostOf = (track: number): TrackEncoderHost => ({
      seconds: () => this.#elapsedMs / 1000,
      onPacket: (packet) => this.#clusters.add(track, packet),
      onError,
    });
    this.#encoders = [addVideoEncoder(this.#output, videoOptions, hostOf(1))];
    if (audioTrack) this.#encoders.push(addAudioEncoder(this.#output, audioTrack, hostOf(2)));
  }

  get isRunning(): boolean {
    return this.#runningSince !== undefined;
  }

  async start(): Promise<void> {
    await this.#output.start();
    this.resume();
  }

  resume(): void {
    if (this.isRunning) return;
    this.#runningSince = performance.now();
    for (const encoder of this.#encoders) encoder.resume();
  }

  pause(): void {
    if (!this.isRunning) return;
    [this.#recordedMs, this.#runningSince] = [this.#elapsedMs, undefined];
    for (const encoder of this.#encoders) encoder.pause();
  }

  /** Resolves after the last chunk has been passed to `onChunk`. */
  async stop(): Promise<void> {
    this.pause();
    await Promise.all(this.#encoders.map((encoder) => encoder.end()));
    await this.#output.finalize().finally(() => this.#clusters.end());
  }

  get #elapsedMs(): number {
    return this.#recordedMs + (this.#runningSince === undefined ? 0 : performance.now() - this.#runningSince);
  }
}
