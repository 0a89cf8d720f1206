import { matchGroups } from './lines.ts';

export interface RecognisedError {
  kind: string;
  code?: string;
  file?: string;
  line?: number;
  message: string;
}

export interface ParsedError extends RecognisedError {
  /** How many of the following lines belong to this error. Other parsers skip them. */
  linesConsumed?: number;
  /** Names for the test or file that failed, for tools that report it both in full and in a summary. */
  subjects?: (string | undefined)[];
  /** A summary line is reported only when the full report on the same subject is not visible. */
  isSummary?: boolean;
}

/** Parses the error that begins at `line`, which is `lines[at]`, if there is one. */
export type ErrorParser = (line: string, at: number, lines: readonly string[]) => ParsedError | undefined;

/**
 * Makes a parser for one-line errors. The patterns name their groups `code`, `file`, `line` and `message`.
 */
export function singleLineParser(kind: string, ...patterns: RegExp[]): ErrorParser {
  return (text) => {
    const found = matchGroups(text, ...patterns);
    return (
      found && {
        kind,
        code: found.code,
        file: found.file,
        line: Number(found.line),
        message: found.message ?? text,
      }
    );
  };
}

const COMMENT_OR_STRING = /^(?:\/\/|\/?\* |# |["'`])|(?:\w\(|= |return )["'`]|["'`][,;]$/;

/** Skips lines that look like a comment or a string in source code, where an error phrase is not an error. */
export function unlessInSourceCode(parse: ErrorParser): ErrorParser {
  return (line, at, lines) => (COMMENT_OR_STRING.test(line) ? undefined : parse(line, at, lines));
}
