import { type ErrorParser, singleLineParser, unlessInSourceCode } from './parser.ts';

/** The pattern allows for OCR reading the S of "TS" as 5 or $. */
const TS_ERROR = /error T[S5$](?<code>\d{4,5}):?(?: (?<message>.+))?$/;
const typescript = singleLineParser(
  'typescript',
  new RegExp(String.raw`^(?<file>[^"']+?)[(:](?<line>\d+)[,:.] ?\d+\)?:? (?:[-–—] )?${TS_ERROR.source}`),
  new RegExp(String.raw`^(?:[^"'/]*[:\]-] )?${TS_ERROR.source}`),
  /^(?<message>[A-Z'].+) ts\((?<code>\d{4,5})\)(?: \[Ln (?<line>\d+), Col \d+\])?$/,
);

export const COMPILER_PARSERS: ErrorParser[] = [
  (line, at, lines) => {
    const error = typescript(line, at, lines);
    return error && { ...error, code: `TS${error.code}` };
  },
  singleLineParser(
    'c',
    /^(?<file>[^"']+?\.(?:[ch](?:pp|xx)?|cc|mm?)):(?<line>\d+):(?:\d+:)? (?:fatal )?error: (?<message>.+)/,
  ),
  unlessInSourceCode(
    singleLineParser(
      'linker',
      /: (?<message>undefined reference to .+)/,
      /^(?:ld: )?Undefined symbols for architecture /,
    ),
  ),
];
