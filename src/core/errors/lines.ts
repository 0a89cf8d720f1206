/** A longer line is cut, which bounds the work of every pattern. */
const LONGEST_LINE = 500;
/** Of a text far longer than any picture shows, only so many lines are read at each end. */
const MOST_LINES_AT_END = 5000;

// biome-ignore lint/suspicious/noControlCharactersInRegex: raw logs keep their colour codes
const COLOUR = /[\x1b␛]\[[\d;]*[mK]/g;
const TIME = /(?:\d{4}-\d\d-\d\d[T ]|\w{3}, \d\d \w{3} \d{4} )?\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z| GMT| [AP]M)?/;
/** What CI, `docker build` and `docker compose` put before each line. */
const LOG_PREFIX = new RegExp(
  String.raw`^(?:[a-z][\w.-]*[-_]\d+ \|(?: |$))?(?:\[?${TIME.source}\]?(?: -)?(?: |$))?(?:#\d+ \d+\.\d+(?: |$))?(?:##\[error\])?`,
);
const NUMBERED = /^(\d{1,6})(?: |$)/;

function tidy(line: string): string {
  return line
    .slice(0, LONGEST_LINE)
    .replace(COLOUR, '')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Log viewers and editors count their lines. A number with no neighbour is content, as in `404 Not Found`. */
function withoutNumbers(lines: string[]): string[] {
  const numbers = lines.map((line) => Number(NUMBERED.exec(line)?.[1]));
  const counted = (at: number) =>
    [-2, -1, 1, 2].some((step) =>
      [1, 2].includes(((numbers[at + step] ?? NaN) - (numbers[at] ?? NaN)) * Math.sign(step)),
    );
  return lines.map((line, at) => (counted(at) ? line.replace(NUMBERED, '') : line));
}

/** The text as OCR would leave it: no indents, no empty lines, single spaces. So one pattern serves both. */
export function plainLines(text: string): string[] {
  const lines = text.split(/[\r\n]+/);
  lines.splice(MOST_LINES_AT_END, lines.length - 2 * MOST_LINES_AT_END);
  return withoutNumbers(lines.map(tidy).filter(Boolean))
    .map((line) => line.replace(LOG_PREFIX, ''))
    .filter(Boolean);
}

/** Up to `most` lines after `lines[at]`, ending before the first that `stop` matches. */
export function below(lines: readonly string[], at: number, most: number, stop: RegExp): string[] {
  let end = at + 1;
  while (end < lines.length && end <= at + most && !stop.test(lines[end] ?? '')) end++;
  return lines.slice(at + 1, end);
}

/** The named groups of the first pattern that matches. */
export function parts(
  line: string | undefined,
  ...patterns: RegExp[]
): Partial<Record<string, string>> | undefined {
  for (const pattern of patterns) {
    const match = pattern.exec(line ?? '');
    if (match) return match.groups ?? {};
  }
}
