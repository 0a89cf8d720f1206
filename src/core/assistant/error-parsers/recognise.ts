import { COMPILER_PARSERS } from './compilers.ts';
import { parseEslint } from './eslint.ts';
import { parseException } from './exception.ts';
import { GIT_PARSERS } from './git.ts';
import { GO_PARSERS } from './go.ts';
import { parseHttp } from './http.ts';
import { JAVASCRIPT_PARSERS } from './javascript.ts';
import { JEST_PARSERS } from './jest.ts';
import { normaliseLines } from './lines.ts';
import type { ErrorParser, ParsedError, RecognisedError } from './parser.ts';
import { PYTHON_PARSERS } from './python.ts';
import { RUST_PARSERS } from './rust.ts';
import { SYSTEM_PARSERS } from './system.ts';

export type { RecognisedError };

const MAX_ERRORS = 20;

/**
 * The first parser that matches a line wins, so parsers for specific tools come before those for general
 * phrases.
 */
const PARSERS: ErrorParser[] = [
  ...COMPILER_PARSERS,
  parseEslint,
  ...RUST_PARSERS,
  ...GO_PARSERS,
  ...PYTHON_PARSERS,
  ...JEST_PARSERS,
  ...JAVASCRIPT_PARSERS,
  parseHttp,
  ...SYSTEM_PARSERS,
  ...GIT_PARSERS,
  parseException,
];

function parseAll(lines: string[]): ParsedError[] {
  const parsedErrors: ParsedError[] = [];
  for (let at = 0; at < lines.length; at++) {
    let parsed: ParsedError | undefined;
    for (const parse of PARSERS) parsed ??= parse(lines[at] ?? '', at, lines);
    if (!parsed) continue;
    parsedErrors.push(parsed);
    at += parsed.linesConsumed ?? 0;
  }
  return parsedErrors;
}

function toRecognisedError({ kind, code, file, line, message }: ParsedError): RecognisedError {
  // Drops the query that a dev server adds to a script's URL, and a file name that is only a redaction mask.
  const path = file?.replace(/^file:\/\/(?:\/(?=[A-Z]:))?|\?.*|^\[\w+\]$/g, '');
  return { kind, ...(code && { code }), ...(path && { file: path }), ...(line ? { line } : {}), message };
}

/** Returns the errors in a screenshot's text, in order and without duplicates. */
export function recogniseErrors(text: string): RecognisedError[] {
  const parsedErrors = parseAll(normaliseLines(text));
  const reported = new Set(
    parsedErrors.flatMap(({ isSummary, subjects = [] }) => (isSummary ? [] : subjects)),
  );
  const errors = parsedErrors
    .filter(({ isSummary, subjects }) => !isSummary || !subjects?.some((name) => name && reported.has(name)))
    .map(toRecognisedError);
  return [...new Map(errors.map((error) => [JSON.stringify(error), error])).values()].slice(0, MAX_ERRORS);
}
