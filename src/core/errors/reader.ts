export interface RecognisedError {
  kind: string;
  code?: string;
  file?: string;
  line?: number;
  message: string;
}

export interface Reading {
  error: RecognisedError;
  /** How many of the following lines belong to this error, so that no other reader sees them. */
  taken?: number;
}

/** Reads the error that begins at `lines[at]`, if there is one. */
export type Reader = (lines: readonly string[], at: number) => Reading | undefined;

/** A reader for errors of one line. The patterns name their groups `code`, `file`, `line` and `message`. */
export function oneLine(kind: string, ...patterns: RegExp[]): Reader {
  return (lines, at) => {
    const text = lines[at] ?? '';
    for (const pattern of patterns) {
      const match = pattern.exec(text);
      if (!match) continue;
      const { code, file, line, message = text } = match.groups ?? {};
      return { error: { kind, code, file, line: Number(line) || undefined, message } };
    }
  };
}
