import { BLOCK_MS, rmsLevel, toFloatSamples } from './pcm.ts';
import { speechThreshold } from './utterance.ts';

const PAUSE_BLOCKS = 400 / BLOCK_MS;
/** A shorter phrase is heard again with what follows it, because the model does better with context. */
const MIN_PHRASE_BLOCKS = 6000 / BLOCK_MS;
/** The model takes less than 30 s at a time. */
const MAX_PHRASE_BLOCKS = 20_000 / BLOCK_MS;

type Recognize = (samples: Float32Array, signal: AbortSignal) => Promise<string>;

/** Writes speech down at each pause while the user is still talking, so that little is left to do at the end. */
export class PhraseRecognizer {
  readonly #recognize: Recognize;
  readonly #signal: AbortSignal;
  readonly #onWords: (words: string) => void;
  readonly #blocks: Int16Array[] = [];
  readonly #loudness: number[] = [];
  /** The words of each finished phrase. */
  readonly #phrases: Promise<string>[] = [];
  #phraseStart = 0;
  /** The latest try at the unfinished phrase, up to the block `end`. */
  #attempt?: { readonly end: number; readonly words: Promise<string>; readonly stale: AbortController };

  constructor(recognize: Recognize, signal: AbortSignal, onWords: (words: string) => void) {
    this.#recognize = recognize;
    this.#signal = signal;
    this.#onWords = onWords;
  }

  add(block: Int16Array): void {
    this.#blocks.push(block);
    this.#loudness.push(rmsLevel(block));
    const end = this.#blocks.length;
    const speech = this.#unheardSpeech();
    if (!speech) return;
    const length = end - speech.first;
    if (end - speech.last > PAUSE_BLOCKS) this.#hear(speech.first, end, length >= MIN_PHRASE_BLOCKS);
    else if (length >= MAX_PHRASE_BLOCKS) {
      const recent = this.#loudness.slice(-MIN_PHRASE_BLOCKS);
      this.#hear(speech.first, end - recent.length + recent.lastIndexOf(Math.min(...recent)), true);
    }
  }

  /** Returns all that was said. */
  finish(): Promise<string> {
    const speech = this.#unheardSpeech();
    if (speech) this.#hear(speech.first, this.#blocks.length, true);
    return this.#words();
  }

  /** The first and last voiced blocks of the unfinished phrase, if it has gained any since the latest try. */
  #unheardSpeech(): { first: number; last: number } | undefined {
    const threshold = speechThreshold(this.#loudness);
    const isVoiced = (level: number, index: number): boolean =>
      index >= this.#phraseStart && level > threshold;
    const last = this.#loudness.findLastIndex(isVoiced);
    return last >= (this.#attempt?.end ?? 0)
      ? { first: this.#loudness.findIndex(isVoiced), last }
      : undefined;
  }

  #hear(firstVoiced: number, end: number, endsPhrase: boolean): void {
    // A word may begin more softly than the threshold.
    const blocks = this.#blocks.slice(Math.max(this.#phraseStart, firstVoiced - PAUSE_BLOCKS), end);
    const samples = toFloatSamples(blocks);
    this.#attempt?.stale.abort();
    const stale = new AbortController();
    const signal = AbortSignal.any([this.#signal, stale.signal]);
    const words = this.#recognize(samples, signal);
    this.#attempt = endsPhrase ? undefined : { end, words, stale };
    if (endsPhrase) {
      this.#phrases.push(words);
      this.#phraseStart = end;
    }
    this.#words().then(
      (all) => signal.aborted || this.#onWords(all),
      // `finish` reports any failure that still matters by then.
      () => {},
    );
  }

  async #words(): Promise<string> {
    const phrases = await Promise.all([...this.#phrases, this.#attempt?.words]);
    return phrases.filter(Boolean).join(' ');
  }
}
