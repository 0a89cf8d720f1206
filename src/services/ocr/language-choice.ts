import { grow, type Rect, union } from '../../core/geometry/geometry.ts';
import { countCommonWords } from '../../core/text/common-words.ts';
import { OCR_LANGUAGES, type OcrLanguage } from '../../core/text/languages.ts';
import type { Guess } from './lines.ts';

export type ReadIn = (language: OcrLanguage, area: Rect) => Promise<Guess[][]>;

const ASIAN: readonly OcrLanguage[] = ['ja', 'zh', 'ko'];
const ASIAN_LETTER = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;
const ACCENTED_LETTER = /[À-ÿŒœ]/;
const PLAIN_WORD = /^\p{L}[\p{L}\d]{1,18}\p{Ll}[,.:!?]?$/u;
/** These are confidences, from 0 to 1. */
const [GIBBERISH, DOUBTFUL, CONVINCING, MIN_GAIN] = [0.65, 0.8, 0.93, 0.03];
/** The share of a band that must read badly before other languages are tried. */
const BAD_SHARE = 0.2;
/** A picture full of keys or photographs reads badly in every language, so the trials stop. */
const MAX_FAILED_TRIALS = 2;

const sum = (words: readonly Guess[], measure: (word: Guess) => number): number =>
  words.reduce((total, word) => total + measure(word), 0);
const widthOf = (words: readonly Guess[]): number => sum(words, ({ width }) => width);
const textOf = (words: readonly Guess[]): string => words.map(({ text }) => text).join(' ');
const confidenceOf = (words: readonly Guess[]): number =>
  sum(words, ({ confidence, width }) => confidence * width) / (widthOf(words) || 1);

function isAsian(words: readonly Guess[]): boolean {
  const text = textOf(words);
  return (text.match(ASIAN_LETTER)?.length ?? 0) > text.length / 10;
}

/**
 * The language that the common words show, if it is clearly ahead of the current one. It is evident if it is
 * clearly ahead of all. A model for another language reads those words well too.
 */
function judgeByCommonWords(words: readonly Guess[], current: OcrLanguage) {
  if (isAsian(words)) return { isEvident: false };
  const counts = countCommonWords(textOf(words.filter(({ confidence }) => confidence > DOUBTFUL)));
  const [first, second] = counts;
  const leads = (count = 0): boolean => (first?.[1] ?? 0) >= count + 2;
  return {
    likely: leads(new Map(counts).get(current)) ? first?.[0] : undefined,
    isEvident: leads(second?.[1]),
  };
}

/** The languages that might read a band better, and the line on which to try them. */
function planTrial(lines: readonly Guess[][], current: OcrLanguage, hasEvidence: boolean) {
  const words = lines.flat();
  const worstOf = (among: readonly Guess[][]): Guess[] | undefined => {
    const doubt = (line: Guess[]): number => sum(line, ({ confidence }) => 1 - confidence);
    return among.toSorted((a, b) => doubt(b) - doubt(a))[0];
  };
  const bar = ASIAN.includes(current) ? DOUBTFUL : GIBBERISH;
  const gibberish = lines.filter(
    (line) => confidenceOf(line) < bar && widthOf(line) > 1.5 * union(line).height,
  );
  const latin = OCR_LANGUAGES.filter((language) => !ASIAN.includes(language));
  if (widthOf(gibberish.flat()) > BAD_SHARE * widthOf(words))
    return { sample: worstOf(gibberish), rivals: hasEvidence ? ASIAN : [...ASIAN, ...latin] };
  const plain = words.filter(({ text }) => PLAIN_WORD.test(text));
  const doubtful = plain.filter(({ confidence }) => confidence < DOUBTFUL);
  if (hasEvidence || isAsian(words) || doubtful.length <= BAD_SHARE * plain.length) return undefined;
  return {
    sample: worstOf(lines.filter((line) => line.some((word) => doubtful.includes(word)))),
    rivals: latin,
  };
}

/** Only a model that finds letters of its own has a reason to be better. */
const findsOwnLetters = (language: OcrLanguage, words: readonly Guess[]): boolean =>
  ASIAN.includes(language) ? isAsian(words) : language === 'en' || ACCENTED_LETTER.test(textOf(words));

/** Follows the language down a picture. Text that reads well in the current language costs no second reading. */
export class LanguageChoice {
  #current: OcrLanguage;
  readonly #preferred: readonly OcrLanguage[];
  #failedTrials = 0;

  /** `preferred` languages are tried before the others. */
  constructor(first: OcrLanguage, preferred: readonly OcrLanguage[]) {
    this.#current = first;
    this.#preferred = preferred;
  }

  /** Reads an area, and reads it again if it turns out to be in another language. */
  async read(area: Rect, readIn: ReadIn): Promise<{ lines: Guess[][]; model: OcrLanguage }> {
    const first = this.#current;
    const lines = await readIn(first, area);
    const { likely, isEvident } = judgeByCommonWords(lines.flat(), first);
    const better = (await this.#tryOthers(lines, first, isEvident, readIn)) ?? likely ?? first;
    if (better === first) return { lines, model: first };
    this.#current = better;
    return { lines: await readIn(better, area), model: better };
  }

  async #tryOthers(
    lines: readonly Guess[][],
    current: OcrLanguage,
    hasEvidence: boolean,
    readIn: ReadIn,
  ): Promise<OcrLanguage | undefined> {
    const { sample, rivals = [] } = planTrial(lines, current, hasEvidence) ?? {};
    if (!sample || this.#failedTrials >= MAX_FAILED_TRIALS) return undefined;
    const area = grow(union(sample), 3);
    let [best, toBeat]: [OcrLanguage | undefined, number] = [
      undefined,
      Math.max(GIBBERISH, confidenceOf(sample) + MIN_GAIN),
    ];
    for (const rival of new Set([this.#current, ...this.#preferred, ...rivals])) {
      if (rival === current || !rivals.includes(rival)) continue;
      if (best && ASIAN.includes(best) && !ASIAN.includes(rival)) continue;
      const words = (await readIn(rival, area)).flat();
      const confidence = confidenceOf(words);
      if (confidence <= toBeat || !findsOwnLetters(rival, words)) continue;
      [best, toBeat] = [rival, confidence];
      if (confidence >= CONVINCING && this.#preferred.includes(rival)) break;
    }
    if (!best) this.#failedTrials++;
    return best;
  }
}
