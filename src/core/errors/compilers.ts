import { oneLine, outsideSource, type Reader } from './reader.ts';

/** OCR reads the S as a 5 or a $. */
const TS_ERROR = /error T[S5$](?<code>\d{4,5}):?(?: (?<message>.+))?$/;
const typescript = oneLine(
  'typescript',
  new RegExp(String.raw`^(?<file>[^"']+?)[(:](?<line>\d+)[,:.] ?\d+\)?:? (?:[-–—] )?${TS_ERROR.source}`),
  new RegExp(String.raw`^(?:[^"'/]*[:\]-] )?${TS_ERROR.source}`),
  /^(?<message>[A-Z'].+) ts\((?<code>\d{4,5})\)(?: \[Ln (?<line>\d+), Col \d+\])?$/,
);

export const COMPILER_READERS: Reader[] = [
  (line, at, lines) => {
    const error = typescript(line, at, lines);
    return error && { ...error, code: `TS${error.code}` };
  },
  oneLine(
    'c',
    /^(?<file>[^"']+?\.(?:[ch](?:pp|xx)?|cc|mm?)):(?<line>\d+):(?:\d+:)? (?:fatal )?error: (?<message>.+)/,
  ),
  outsideSource(
    oneLine(
      'linker',
      /: (?<message>undefined reference to .+)/,
      /^(?:ld: )?Undefined symbols for architecture /,
    ),
  ),
];
