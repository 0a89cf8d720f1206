import type { TranscriptLine } from '../speech/transcript.ts';
import { searchWords } from './search-words.ts';

/** The first line that has the most of the search terms, if any has one. */
export function lineMatching(
  lines: readonly TranscriptLine[],
  terms: readonly string[],
): TranscriptLine | undefined {
  const counts = lines.map(({ text }) => {
    const words = searchWords(text);
    return terms.filter((term) => words.some((word) => word.startsWith(term))).length;
  });
  return lines[counts.indexOf(Math.max(1, ...counts))];
}
