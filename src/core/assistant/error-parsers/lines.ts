/** Longer lines are truncated, which bounds the running time of every pattern. */
const MAX_LINE_LENGTH = 500;
/** In a very long text, only this many lines are read from the start and from the end. */
const MAX_LINES_PER_END = 5000;

// biome-ignore lint/suspicious/noControlCharactersInRegex: raw logs keep their colour codes
const ANSI_COLOUR = /[\x1b␛]\[[\d;]*[mK]/g;
const TIME = /(?:\d{4}-\d\d-\d\d[T ]|\w{3}, \d\d \w{3} \d{4} )?\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z| GMT| [AP]M)?/;
/** Matches the prefixes that CI, `docker build` and `docker compose` put before each line. */
const LOG_PREFIX = new RegExp(
  String.raw`^(?:[a-z][\w.-]*[-_]\d+ \|(?: |$))?(?:\[?${TIME.source}\]?(?: -)?(?: |$))?(?:#\d+ \d+\.\d+(?: |$))?(?:##\[error\])?`,
);
const LINE_NUMBER = /^(\d{1,6})(?: |$)/;

function normaliseLine(line: string): string {
  return line
    .slice(0, MAX_LINE_LENGTH)
    .replace(ANSI_COLOUR, '')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/\s+/g, ' ')
    .trim();
}

/**
 * Removes the line numbers that log viewers and editors show. A number counts as one only if a nearby line
 * continues the sequence, so `404 Not Found` is kept.
 */
function stripLineNumbers(lines: string[]): string[] {
  const numbers = lines.map((line) => Number(LINE_NUMBER.exec(line)?.[1]));
  const isNumbered = (at: number) =>
    [-2, -1, 1, 2].some((step) =>
      [1, 2].includes(((numbers[at + step] ?? NaN) - (numbers[at] ?? NaN)) * Math.sign(step)),
    );
  return lines.map((line, at) => (isNumbered(at) ? line.replace(LINE_NUMBER, '') : line));
}

/**
 * Removes indents, empty lines and repeated spaces, as OCR does, so that the same patterns work on page text
 * and on OCR text.
 */
export function normaliseLines(text: string): string[] {
  const lines = text.split(/[\r\n]+/);
  lines.splice(MAX_LINES_PER_END, lines.length - 2 * MAX_LINES_PER_END);
  return stripLineNumbers(lines.map(normaliseLine).filter(Boolean))
    .map((line) => line.replace(LOG_PREFIX, ''))
    .filter(Boolean);
}

/** Returns up to `maxLines` lines after `lines[at]`, ending before the first one that `stop` matches. */
export function linesAfter(lines: readonly string[], at: number, maxLines: number, stop: RegExp): string[] {
  let end = at + 1;
  while (end < lines.length && end <= at + maxLines && !stop.test(lines[end] ?? '')) end++;
  return lines.slice(at + 1, end);
}

/** Returns the named groups of the first pattern that matches. */
export function matchGroups(
  line: string | undefined,
  ...patterns: RegExp[]
): Partial<Record<string, string>> | undefined {
  for (const pattern of patterns) {
    const match = pattern.exec(line ?? '');
    if (match) return match.groups ?? {};
  }
}
