// The Korean model has no Latin letters. It reads a name such as "MIME", or an address, as digits and signs.
import { type Rect, rectFromEdges, right, union } from '../../core/geometry/geometry.ts';
import type { Guess } from './lines.ts';

const HANGUL = /^[가-힣]+[.,?!]?$/;
const LETTERS = /^[A-Za-z]{2,}[.,]?$/;
/** A key or an address scores low even when it is read well. */
const TOKEN = /^[!-~]{14,}$/;
/** These are confidences, from 0 to 1. */
const [HOPELESS, PLAUSIBLE, SURE] = [0.3, 0.5, 0.8];

const leastConfidence = (words: readonly Guess[]): number =>
  Math.min(...words.map(({ confidence }) => confidence));

/** A doubtful syllable is a misread letter if signs follow it in the same word. At the end, it is a particle. */
function isKorean({ text, confidence }: Guess, next?: Guess): boolean {
  const leadsToSigns = next?.isJoined && !HANGUL.test(next.text);
  return HANGUL.test(text) && confidence >= (leadsToSigns ? SURE : PLAUSIBLE);
}

/** Splits a line into runs that are Korean, and runs that may not be. */
function runsOf(line: readonly Guess[]): { words: Guess[]; isKorean: boolean }[] {
  const runs: ReturnType<typeof runsOf> = [];
  for (const [index, word] of line.entries()) {
    const [run, kind] = [runs.at(-1), isKorean(word, line[index + 1])];
    if (run?.isKorean === kind) run.words.push(word);
    else runs.push({ words: [word], isKorean: kind });
  }
  return runs;
}

function isBetter(english: readonly Guess[], korean: readonly Guess[]): boolean {
  if (!english.some(({ text }) => /[A-Za-z]/.test(text))) return false;
  if (korean.every(({ text }) => HANGUL.test(text))) return leastConfidence(english) >= SURE;
  return (
    leastConfidence(english) >= PLAUSIBLE ||
    english.some(({ text }) => TOKEN.test(text)) ||
    (leastConfidence(korean) < HOPELESS && english.every(({ text }) => LETTERS.test(text)))
  );
}

/** Reads what may not be Korean again in English, and keeps the better reading. */
export async function withLatinWords(
  line: readonly Guess[],
  readInEnglish: (area: Rect) => Promise<Guess[][]>,
): Promise<Guess[]> {
  const [runs, { y, height }] = [runsOf(line), union(line)];
  const mended: Guess[] = [];
  for (const [index, { words, isKorean }] of runs.entries()) {
    // The box of a misread word is rough, so the area reaches towards its neighbours.
    const [box, before, after] = [union(words), mended.at(-1), runs[index + 1]?.words[0]];
    const start = Math.min(box.x - 1, Math.max(box.x - height, before ? right(before) + 2 : 0));
    const end = Math.min(right(box) + height, after ? after.x - 1 : Infinity);
    const area = rectFromEdges(start, y - 2, end, y + height + 2);
    const english = isKorean || end <= start ? [] : (await readInEnglish(area)).flat();
    const [first, ...rest] = english;
    if (first && isBetter(english, words)) mended.push({ ...first, isJoined: words[0]?.isJoined }, ...rest);
    else mended.push(...words);
  }
  return mended;
}
