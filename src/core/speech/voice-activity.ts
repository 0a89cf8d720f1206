/** Speech is recognised in mono, at this many samples a second. */
export const SPEECH_SAMPLE_RATE = 16_000;
/** The samples in a frame, which is the unit that is judged to be speech or not. */
export const FRAME_LENGTH = 512;

const framesIn = (seconds: number): number => Math.round((seconds * SPEECH_SAMPLE_RATE) / FRAME_LENGTH);
const secondsIn = (frames: number): number => (frames * FRAME_LENGTH) / SPEECH_SAMPLE_RATE;

/** Speech starts at the first probability and lasts down to the second, so a soft syllable does not end it. */
const [STARTS, CONTINUES] = [0.5, 0.3];
const CERTAIN = 0.95;
const MIN_SPEECH = framesIn(0.12);
const PAUSE = framesIn(0.5);
/** A detector is late for a soft consonant, so a span reaches a little past the speech on each side. */
const MARGIN = framesIn(0.22);
const MAX_SPAN = framesIn(12);

/** A stretch of speech. Its times are in seconds from the start of the stream. */
export interface SpeechSpan {
  readonly start: number;
  readonly end: number;
  readonly samples: Float32Array<ArrayBuffer>;
  /** Whether the detector had no doubt. The first notes of music can pass for speech, but only just. */
  readonly isCertain: boolean;
}

/** Gives the probability of speech in each frame of the next part of a stream. It is given whole frames. */
export type SpeechDetector = (samples: Float32Array) => Promise<readonly number[]>;

interface Frame {
  readonly samples: Float32Array;
  readonly probability: number;
}

function concatenate(parts: readonly Float32Array[]): Float32Array<ArrayBuffer> {
  const whole = new Float32Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** The frame at which to cut speech that has no pause: the quietest moment of its second half. */
function quietestFrame(frames: readonly Frame[]): number {
  const energies = frames.map(({ samples }) => samples.reduce((sum, sample) => sum + sample * sample, 0));
  let [quietest, least] = [frames.length, Infinity];
  for (let index = frames.length >> 1; index < frames.length - MARGIN; index++) {
    // One quiet frame may be the closure of a "p" or a "t", in the middle of a word.
    const energy = energies.slice(index - 2, index + 3).reduce((sum, each) => sum + each);
    if (energy < least) [quietest, least] = [index, energy];
  }
  return quietest;
}

/** Cuts a stream of samples into spans of speech at its pauses. It holds one span at most, however long the stream is. */
export class SpeechSegmenter {
  readonly #detect: SpeechDetector;
  readonly #frames: Frame[] = [];
  #partialFrame = new Float32Array();
  #framesPassed = 0;
  /** How many frames ago speech was last heard. Undefined between spans. */
  #pause: number | undefined;

  constructor(detect: SpeechDetector) {
    this.#detect = detect;
  }

  /** No span that is still to come starts before this second, so work can resume from here. */
  get settledUntil(): number {
    return secondsIn(this.#framesPassed);
  }

  /** Takes the next samples, and returns the spans that they complete. Await each call before the next. */
  async push(samples: Float32Array): Promise<SpeechSpan[]> {
    const waiting = concatenate([this.#partialFrame, samples]);
    const whole = waiting.length - (waiting.length % FRAME_LENGTH);
    this.#partialFrame = waiting.slice(whole);
    if (whole === 0) return [];
    const probabilities = await this.#detect(waiting.subarray(0, whole));
    return probabilities.flatMap((probability, index) =>
      this.#add({ probability, samples: waiting.slice(index * FRAME_LENGTH, (index + 1) * FRAME_LENGTH) }),
    );
  }

  /** Ends the stream, and returns the span that was still open, if there is one. */
  flush(): SpeechSpan[] {
    return this.#pause === undefined ? [] : this.#endSpan(this.#pause);
  }

  #add(frame: Frame): SpeechSpan[] {
    this.#frames.push(frame);
    if (this.#pause === undefined) {
      if (frame.probability >= STARTS) this.#pause = 0;
      else this.#take(this.#frames.length - MARGIN);
      return [];
    }
    this.#pause = frame.probability >= CONTINUES ? 0 : this.#pause + 1;
    if (this.#pause >= PAUSE) return this.#endSpan(this.#pause);
    return this.#frames.length >= MAX_SPAN ? this.#takeSpan(quietestFrame(this.#frames)) : [];
  }

  #endSpan(pause: number): SpeechSpan[] {
    this.#pause = undefined;
    return this.#takeSpan(this.#frames.length - Math.max(0, pause - MARGIN));
  }

  #takeSpan(count: number): SpeechSpan[] {
    const start = this.settledUntil;
    const frames = this.#take(count);
    const reaches = (least: number): boolean =>
      frames.filter(({ probability }) => probability >= least).length >= MIN_SPEECH;
    if (!reaches(STARTS)) return [];
    const samples = concatenate(frames.map((frame) => frame.samples));
    return [{ start, end: this.settledUntil, samples, isCertain: reaches(CERTAIN) }];
  }

  #take(count: number): Frame[] {
    const frames = this.#frames.splice(0, count);
    this.#framesPassed += frames.length;
    return frames;
  }
}
