import { COMPILER_READERS } from './compilers.ts';
import { readEslint } from './eslint.ts';
import { readException } from './exception.ts';
import { GIT_READERS } from './git.ts';
import { GO_READERS } from './go.ts';
import { readHttp } from './http.ts';
import { JAVASCRIPT_READERS } from './javascript.ts';
import { JEST_READERS } from './jest.ts';
import { plainLines } from './lines.ts';
import { PYTHON_READERS } from './python.ts';
import type { Reader, Reading, RecognisedError } from './reader.ts';
import { RUST_READERS } from './rust.ts';
import { SYSTEM_READERS } from './system.ts';

export type { RecognisedError };

const MOST_ERRORS = 20;

/** The first to read a line has it, so those that know a tool come before those that know a phrase. */
const READERS: Reader[] = [
  ...COMPILER_READERS,
  readEslint,
  ...RUST_READERS,
  ...GO_READERS,
  ...PYTHON_READERS,
  ...JEST_READERS,
  ...JAVASCRIPT_READERS,
  readHttp,
  ...SYSTEM_READERS,
  ...GIT_READERS,
  readException,
];

function readAll(lines: string[]): Reading[] {
  const readings: Reading[] = [];
  for (let at = 0; at < lines.length; at++) {
    let reading: Reading | undefined;
    for (const read of READERS) reading ??= read(lines[at] ?? '', at, lines);
    if (!reading) continue;
    readings.push(reading);
    at += reading.taken ?? 0;
  }
  return readings;
}

function asError({ kind, code, file, line, message }: Reading): RecognisedError {
  // A dev server adds a query to a script's address. A mask alone names no file.
  const path = file?.replace(/^file:\/\/(?:\/(?=[A-Z]:))?|\?.*|^\[\w+\]$/g, '');
  return { kind, ...(code && { code }), ...(path && { file: path }), ...(line ? { line } : {}), message };
}

/** The errors that a screenshot's text shows, in order and once each. */
export function recogniseErrors(text: string): RecognisedError[] {
  const readings = readAll(plainLines(text));
  const reported = new Set(readings.flatMap(({ summary, subjects = [] }) => (summary ? [] : subjects)));
  const errors = readings
    .filter(({ summary, subjects }) => !summary || !subjects?.some((name) => name && reported.has(name)))
    .map(asError);
  return [...new Map(errors.map((error) => [JSON.stringify(error), error])).values()].slice(0, MOST_ERRORS);
}
