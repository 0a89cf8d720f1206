import { FULL_SCALE } from './pcm.ts';

/** A little sound in hand evens out the network. */
const LEAD_SECONDS = 0.08;

/** Plays 16-bit mono sound that comes in pieces, without gaps between them. */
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
    const piece = new AudioBufferSourceNode(this.#context, { buffer });
    piece.connect(destination);
    piece.onended = (): void => {
      this.#queued.delete(piece);
      this.#onChange(this.#queued.size > 0);
    };
    const startsAt = this.#endsAt > currentTime ? this.#endsAt : currentTime + LEAD_SECONDS;
    piece.start(startsAt);
    this.#endsAt = startsAt + buffer.duration;
    this.#queued.add(piece);
    this.#onChange(true);
  }

  /** Drops all that has not been heard yet. */
  hush(): void {
    for (const piece of this.#queued) piece.stop();
    this.#queued.clear();
    this.#endsAt = 0;
    this.#onChange(false);
  }

  close(): void {
    this.hush();
    this.#context.close();
  }
}
