import { NullTarget, Output, WebMOutputFormat } from 'mediabunny';
import type { RecordingChunk } from '../../store/database.ts';
import { Clusters } from './clusters.ts';
import type { Lane, LaneHost } from './lane.ts';
import { addPictureLane, type PictureOptions } from './picture-lane.ts';
import { addSoundLane } from './sound-lane.ts';

interface RecorderOptions extends PictureOptions {
  readonly sound: MediaStreamTrack | undefined;
  /** About once a second. The chunks so far, joined, are a WebM file with no index. */
  onChunk(chunk: RecordingChunk): void;
  onError(): void;
}

/**
 * Chrome's MediaRecorder throws away the frames that wait for its encoder when it is stopped, which on a busy
 * machine are the clip's last seconds. This one encodes them all.
 */
export class Recorder {
  readonly #output: Output;
  readonly #clusters: Clusters;
  readonly #lanes: Lane[];
  #recordedMs = 0;
  #runningSince?: number;

  constructor({ sound, onChunk, onError, ...pictureOptions }: RecorderOptions) {
    // The headers wait for the first cluster, so that any stored chunk makes a clip that plays.
    const headers: BlobPart[] = [];
    const keep = (bytes: Uint8Array): number => headers.push(bytes.slice());
    const format = new WebMOutputFormat({ appendOnly: true, onEbmlHeader: keep, onSegmentHeader: keep });
    this.#output = new Output({ format, target: new NullTarget() });
    this.#clusters = new Clusters(sound ? 2 : 1, (bytes, seconds) =>
      onChunk({ blob: new Blob([...headers.splice(0), bytes]), seconds }),
    );
    const hostOf = (track: number): LaneHost => ({
      seconds: () => this.#elapsedMs / 1000,
      onPacket: (packet) => this.#clusters.add(track, packet),
      onError,
    });
    this.#lanes = [addPictureLane(this.#output, pictureOptions, hostOf(1))];
    if (sound) this.#lanes.push(addSoundLane(this.#output, sound, hostOf(2)));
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
    for (const lane of this.#lanes) lane.resume();
  }

  pause(): void {
    if (!this.isRunning) return;
    [this.#recordedMs, this.#runningSince] = [this.#elapsedMs, undefined];
    for (const lane of this.#lanes) lane.pause();
  }

  /** Settles after the last chunk. */
  async stop(): Promise<void> {
    this.pause();
    await Promise.all(this.#lanes.map((lane) => lane.end()));
    await this.#output.finalize().finally(() => this.#clusters.end());
  }

  get #elapsedMs(): number {
    return this.#recordedMs + (this.#runningSince === undefined ? 0 : performance.now() - this.#runningSince);
  }
}
