import type { EncodedPacket } from 'mediabunny';

const CLUSTER_MS = 1000;
const EBML_IDS = { cluster: [0x1f, 0x43, 0xb6, 0x75], timestamp: [0xe7], simpleBlock: [0xa3] };

type Packet = Pick<EncodedPacket, 'data' | 'type' | 'timestamp'>;

interface Block extends Omit<Packet, 'timestamp'> {
  readonly track: number;
  readonly ms: number;
}

const bigEndianBytes = (value: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => Math.floor(value / 256 ** (count - 1 - index)) % 256);

/** An EBML element. The leading 1 of its size says that seven more bytes follow. */
function ebmlElement(id: number[], ...content: (number[] | Uint8Array)[]): Uint8Array<ArrayBuffer> {
  const size = content.reduce((sum, part) => sum + part.length, 0);
  const head = [...id, 1, ...bigEndianBytes(size, 7)];
  const whole = new Uint8Array(head.length + size);
  let offset = 0;
  for (const part of [head, ...content]) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

function encodeCluster(blocks: Block[], startMs: number): Uint8Array<ArrayBuffer> {
  const simpleBlocks = blocks.map(({ track, ms, type, data }) =>
    ebmlElement(
      EBML_IDS.simpleBlock,
      [0x80 | track, ...bigEndianBytes(ms - startMs, 2), type === 'key' ? 0x80 : 0],
      data,
    ),
  );
  return ebmlElement(
    EBML_IDS.cluster,
    ebmlElement(EBML_IDS.timestamp, bigEndianBytes(startMs, 4)),
    ...simpleBlocks,
  );
}

/**
 * Groups packets into WebM clusters of one second each. Mediabunny ends a cluster only at a key frame, and a
 * key frame every second would blur small text.
 */
export class ClusterWriter {
  readonly #latestMsByTrack: number[];
  readonly #delays: number[] = [];
  readonly #onCluster: (bytes: Uint8Array<ArrayBuffer>, endSeconds: number) => void;
  #pending: Block[] = [];
  #startMs = 0;

  constructor(trackCount: number, onCluster: (bytes: Uint8Array<ArrayBuffer>, endSeconds: number) => void) {
    this.#latestMsByTrack = Array(trackCount).fill(0);
    this.#onCluster = onCluster;
  }

  /** Tracks are numbered from 1, as in the file's header. */
  add(track: number, { timestamp, type, data }: Packet): void {
    // Opus begins before zero, by a delay that the header states and players subtract.
    const delay = this.#delays[track] ?? Math.max(0, -timestamp);
    const ms = Math.round((timestamp + delay) * 1000);
    this.#delays[track] = delay;
    this.#latestMsByTrack[track - 1] = ms;
    this.#pending.push({ track, ms, type, data });
    // A cluster waits for every track to pass its end, because encoders run at different speeds and blocks
    // must be in time order.
    while (Math.min(...this.#latestMsByTrack) >= this.#startMs + CLUSTER_MS) this.#flushCluster();
  }

  end(): void {
    while (this.#pending.length > 0) this.#flushCluster();
  }

  #flushCluster(): void {
    const [startMs, endMs] = [this.#startMs, this.#startMs + CLUSTER_MS];
    const due = this.#pending.filter((block) => block.ms < endMs).sort((a, b) => a.ms - b.ms);
    this.#pending = this.#pending.filter((block) => block.ms >= endMs);
    this.#startMs = endMs;
    const last = due.at(-1);
    if (last) this.#onCluster(encodeCluster(due, startMs), last.ms / 1000);
  }
}
