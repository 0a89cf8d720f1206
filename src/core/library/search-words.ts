import { withoutAccents } from '../text/terms.ts';
import { UNSPACED } from '../text/unspaced-scripts.ts';

const MAX_WORD_LENGTH = 32;
const WORD = new RegExp(
  String.raw`[${UNSPACED}\p{Extended_Pictographic}]|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+`,
  'gu',
);

/** The distinct words of a text or a query, without case or accents. */
export function searchWords(text: string): string[] {
  const plain = withoutAccents(text).toLowerCase();
  return [...new Set(plain.match(WORD)?.map((word) => word.slice(0, MAX_WORD_LENGTH)))];
}

/** True if every term is the prefix of some word. */
export const matchesAll = (words: readonly string[], terms: readonly string[]): boolean =>
  terms.every((term) => words.some((word) => word.startsWith(term)));
