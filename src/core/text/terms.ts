import { UNSPACED, UNSPACED_LETTER } from './unspaced-scripts.ts';

export const WORD = /[\p{L}\p{M}\p{N}]+/gu;

/** Where digits, capitals or another script begin. */
const PART = new RegExp(
  String.raw`\p{N}+|[${UNSPACED}ー]+|\p{Lu}+\p{Ll}*|(?:(?![${UNSPACED}\p{Lu}])[\p{L}\p{M}])+`,
  'gu',
);
/** A single letter, or a number below 100, is in too many texts to give anything away. */
const TOO_COMMON = /^(?:.|\d\d)$/u;

/** Accents go, while the vowel signs of other scripts stay. */
export const withoutAccents = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize();

function runsOf(text: string, length: number): string[] {
  const letters = [...text];
  return letters.slice(length - 1).map((_, start) => letters.slice(start, start + length).join(''));
}

/** A number may be grouped in another way, and in an unspaced script nothing tells where a name ends. */
function piecesOf(part: string): string[] {
  if (/^\d/.test(part)) return [part, ...runsOf(part, 4)];
  return UNSPACED_LETTER.test(part) ? runsOf(part, 2) : [part];
}

/** The words of a text and their parts, by which another text can be seen to repeat it. */
export function termsIn(text: string): Set<string> {
  const words = [...new Set(withoutAccents(text).match(WORD))];
  const terms = words.flatMap((word) => [word, ...(word.match(PART) ?? []).flatMap(piecesOf)]);
  return new Set(terms.filter((term) => !TOO_COMMON.test(term)).map((term) => term.toLowerCase()));
}
