import { FULL_SCALE } from './pcm.ts';

/** Playback starts this much later, so that uneven network delays cause no gaps. */
const JITTER_BUFFER_SECONDS = 0.08;

/** Plays 16-bit mono audio that arrives in chunks, without gaps between them. */
export class Speaker {
  readonly #context: AudioContext;
  readonly #queued = new Set<AudioBufferSourceNode>();
  readonly #onChange: (isSpeaking: boolean) => void;
  #endsAt = 0;

  constructor(sampleRate: number, onChange: (isSpeaking: boolean) => void) {
    this.#context = new AudioContext({ sampleRate });
    this.#onChange = onChange;
  }

  play(bytes: Uint8Array): void {
    const samples = new Int16Array(bytes.buffer, bytes.byteOffset, bytes.length >> 1);
    if (samples.length === 0) return;
    const { currentTime, sampleRate, destination } = this.#context;
    const buffer = new AudioBuffer({ length: samples.length, sampleRate });
    buffer.copyToChannel(
      Float32Array.from(samples, (sample) => sample / FULL_SCALE),
      0,
    );
    const node = new AudioBufferSourceNode(this.#context, { buffer });
    node.connect(destination);
    node.onended = (): void => {
      this.#queued.delete(node);
      this.#onChange(this.#queued.size > 0);
    };
    const startsAt = this.#endsAt > currentTime ? this.#endsAt : currentTime + JITTER_BUFFER_SECONDS;
    node.start(startsAt);
    this.#endsAt = startsAt + buffer.duration;
    this.#queued.add(node);
    this.#onChange(true);
  }

  /** Stops playback and discards the queued audio. */
  hush(): void {
    for (const node of this.#queued) node.stop();
    this.#queued.clear();
    this.#endsAt = 0;
    this.#onChange(false);
  }

  close(): void {
    this.hush();
    this.#context.close();
  }
}
