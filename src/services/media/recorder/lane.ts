import type { EncodedPacket } from 'mediabunny';

/** What a track of a recording needs of the whole. */
export interface LaneHost {
  /** The time in the clip, which leaves out the pauses. */
  seconds(): number;
  onPacket(packet: EncodedPacket): void;
  onError(): void;
}

/** Encodes one track of a recording. It takes nothing in until it is resumed. */
export interface Lane {
  resume(): void;
  pause(): void;
  /** Settles when the encoder has been given all that came before the last pause. */
  end(): Promise<void>;
}
