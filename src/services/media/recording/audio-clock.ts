/**
 * A chunk that is early or late by no more than this directly follows the last one, because a gap or a cut
 * would be audible.
 */
const JITTER_SECONDS = 0.08;

interface AudioChunk {
  /** The time in seconds on the audio's own clock. */
  readonly timestamp: number;
  readonly duration: number;
}

/** Keeps audio in sync with the video, although its chunks may arrive late, in bursts or not at all. */
export class AudioClock {
  #minDelay = Infinity;
  #writtenUntil = 0;

  /** Returns how long ago a chunk began, assuming that the fastest chunk so far arrived with no delay. */
  ageOf({ timestamp, duration }: AudioChunk, now: number): number {
    this.#minDelay = Math.min(this.#minDelay, now - timestamp - duration);
    return now - timestamp - this.#minDelay;
  }

  /** Returns the time in the clip at which to write a chunk, or undefined if that time is already filled. */
  place({ duration }: AudioChunk, capturedAt: number): number | undefined {
    const gap = capturedAt - this.#writtenUntil;
    if (gap < -JITTER_SECONDS) return undefined;
    const start = gap > JITTER_SECONDS ? capturedAt : this.#writtenUntil;
    this.#writtenUntil = start + duration;
    return start;
  }
}
