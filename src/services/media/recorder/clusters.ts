import type { EncodedPacket } from 'mediabunny';

const CLUSTER_MS = 1000;
const IDS = { cluster: [0x1f, 0x43, 0xb6, 0x75], timestamp: [0xe7], simpleBlock: [0xa3] };

type Packet = Pick<EncodedPacket, 'data' | 'type' | 'timestamp'>;

interface Block extends Omit<Packet, 'timestamp'> {
  readonly track: number;
  readonly ms: number;
}

const bytesOf = (value: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => Math.floor(value / 256 ** (count - 1 - index)) % 256);

/** An EBML element. The leading 1 of its size says that seven more bytes follow. */
function element(id: number[], ...content: (number[] | Uint8Array)[]): Uint8Array<ArrayBuffer> {
  const size = content.reduce((sum, part) => sum + part.length, 0);
  const head = [...id, 1, ...bytesOf(size, 7)];
  const whole = new Uint8Array(head.length + size);
  let offset = 0;
  for (const part of [head, ...content]) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

function cluster(blocks: Block[], startMs: number): Uint8Array<ArrayBuffer> {
  const simpleBlocks = blocks.map(({ track, ms, type, data }) =>
    element(IDS.simpleBlock, [0x80 | track, ...bytesOf(ms - startMs, 2), type === 'key' ? 0x80 : 0], data),
  );
  return element(IDS.cluster, element(IDS.timestamp, bytesOf(startMs, 4)), ...simpleBlocks);
}

/**
 * Frames packets as WebM clusters of a second each. Mediabunny ends a cluster only at a key frame, and one
 * of those every second would smear small text.
 */
export class Clusters {
  readonly #reachedMs: number[];
  readonly #delays: number[] = [];
  readonly #onCluster: (bytes: Uint8Array<ArrayBuffer>, endSeconds: number) => void;
  #waiting: Block[] = [];
  #startMs = 0;

  constructor(trackCount: number, onCluster: (bytes: Uint8Array<ArrayBuffer>, endSeconds: number) => void) {
    this.#reachedMs = Array(trackCount).fill(0);
    this.#onCluster = onCluster;
  }

  /** Tracks are numbered from 1, as in the file's header. */
  add(track: number, { timestamp, type, data }: Packet): void {
    // Opus begins before zero, by a delay that the header states and players subtract.
    const delay = this.#delays[track] ?? Math.max(0, -timestamp);
    const ms = Math.round((timestamp + delay) * 1000);
    this.#delays[track] = delay;
    this.#reachedMs[track - 1] = ms;
    this.#waiting.push({ track, ms, type, data });
    // The tracks come out of their encoders at different paces, and must be written in order of time.
    while (Math.min(...this.#reachedMs) >= this.#startMs + CLUSTER_MS) this.#cut();
  }

  end(): void {
    while (this.#waiting.length > 0) this.#cut();
  }

  #cut(): void {
    const [startMs, endMs] = [this.#startMs, this.#startMs + CLUSTER_MS];
    const due = this.#waiting.filter((block) => block.ms < endMs).sort((a, b) => a.ms - b.ms);
    this.#waiting = this.#waiting.filter((block) => block.ms >= endMs);
    this.#startMs = endMs;
    const last = due.at(-1);
    if (last) this.#onCluster(cluster(due, startMs), last.ms / 1000);
  }
}
