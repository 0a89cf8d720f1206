import { plainLines } from './lines.ts';
import { oneLine, type RecognisedError } from './reader.ts';

export type { RecognisedError };

const MOST_ERRORS = 20;
const READERS = [
  oneLine('typescript', /^(?<file>\S+)\((?<line>\d+),\d+\): error (?<code>TS\d+): (?<message>.+)/),
];

/** The errors that a screenshot's text shows, in order and once each. */
export function recogniseErrors(text: string): RecognisedError[] {
  const lines = plainLines(text);
  return lines
    .flatMap((_, at) => READERS.flatMap((read) => read(lines, at)?.error ?? []))
    .slice(0, MOST_ERRORS);
}
