/** Up to this, a piece that is early or late follows on, as a gap or a cut would be heard. */
const JITTER_SECONDS = 0.08;

interface Piece {
  /** In seconds, on a clock of the sound's own. */
  readonly timestamp: number;
  readonly duration: number;
}

/** Keeps sound in step with the picture, although its pieces come late, in bursts or not at all. */
export class SoundClock {
  #shortestDelay = Infinity;
  #written = 0;

  /** How long ago a piece began. The quickest piece so far is taken to have come at once. */
  ageOf({ timestamp, duration }: Piece, now: number): number {
    this.#shortestDelay = Math.min(this.#shortestDelay, now - timestamp - duration);
    return now - timestamp - this.#shortestDelay;
  }

  /** Where in the clip to write a piece that was heard at `heardAt`, unless that time is already filled. */
  place({ duration }: Piece, heardAt: number): number | undefined {
    const gap = heardAt - this.#written;
    if (gap < -JITTER_SECONDS) return undefined;
    const start = gap > JITTER_SECONDS ? heardAt : this.#written;
    this.#written = start + duration;
    return start;
  }
}
