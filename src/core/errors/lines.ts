/** A longer line is cut, which bounds the work of every pattern. */
const LONGEST_LINE = 500;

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

/** A log viewer numbers most lines, counting up. A code frame numbers only a few, and keeps its numbers. */
function withoutNumbers(lines: string[]): string[] {
  const numbers = lines.flatMap((line) => NUMBERED.exec(line)?.[1] ?? []).map(Number);
  const steps = numbers.filter((number, at) => number - 1 === numbers[at - 1]).length;
  if (steps === 0 || numbers.length < lines.length * 0.8 || steps < (numbers.length - 1) / 2) return lines;
  return lines.map((line) => line.replace(NUMBERED, ''));
}

/** The text as OCR would leave it: no indents, no empty lines, single spaces. So one pattern serves both. */
export function plainLines(text: string): string[] {
  return withoutNumbers(
    text
      .split(/[\r\n]/)
      .map(tidy)
      .filter(Boolean),
  )
    .map((line) => line.replace(LOG_PREFIX, ''))
    .filter(Boolean);
}
