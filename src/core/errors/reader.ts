import { parts } from './lines.ts';

export interface RecognisedError {
  kind: string;
  code?: string;
  file?: string;
  line?: number;
  message: string;
}

export interface Reading extends RecognisedError {
  /** How many of the following lines belong to this error, so that no other reader sees them. */
  taken?: number;
  /** Names for the test or file that failed, for tools that report it both in full and in a summary. */
  subjects?: (string | undefined)[];
  /** A summary counts only when the full report on its subject is out of sight. */
  summary?: boolean;
}

/** Reads the error that begins at `line`, which is `lines[at]`, if there is one. */
export type Reader = (line: string, at: number, lines: readonly string[]) => Reading | undefined;

/** A reader for errors of one line. The patterns name their groups `code`, `file`, `line` and `message`. */
export function oneLine(kind: string, ...patterns: RegExp[]): Reader {
  return (text) => {
    const found = parts(text, ...patterns);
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

/** For phrases that can stand anywhere in a line, and so also in a program's strings and comments. */
export function outsideSource(read: Reader): Reader {
  return (line, at, lines) => (COMMENT_OR_STRING.test(line) ? undefined : read(line, at, lines));
}
