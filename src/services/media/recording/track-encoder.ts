import type { EncodedPacket } from 'mediabunny';

/** What a track's encoder needs from the recorder. */
export interface TrackEncoderHost {
  /** Returns the current time in the clip, which leaves out the pauses. */
  seconds(): number;
  onPacket(packet: EncodedPacket): void;
  onError(): void;
}

/** Encodes one track of a recording. It starts paused, and ignores its input until `resume` is called. */
export interface TrackEncoder {
  resume(): void;
  pause(): void;
  /** Resolves when all input from before the last pause has been handed to the encoder. */
  end(): Promise<void>;
}
