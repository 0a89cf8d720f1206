import { parts } from './lines.ts';
import type { Reader } from './reader.ts';

const PROBLEM = /^(?<line>\d+):\d+ (?<level>[Ee]rror|[Ww]arning):? (?<text>.+)/;
const FILE = /^(?:[A-Z]:|[./~[]|\S+$).*\.(?:[cm]?[jt]sx?|vue|svelte|astro)$|^\S+\.[cm]?[jt]sx?$/;
const RULE = /^(?<message>.+) (?<code>[@a-z][a-z\d/-]+)$/;
/** More rows than a screen holds. */
const MOST_ROWS = 60;

function fileAbove(lines: readonly string[], at: number): string | undefined {
  let row = at - 1;
  while (row > at - MOST_ROWS && PROBLEM.test(lines[row] ?? '')) row--;
  return FILE.test(lines[row] ?? '') ? lines[row] : undefined;
}

/** ESLint's default report: a file's name, and a row for each problem. Warnings would crowd out the errors. */
export const readEslint: Reader = (row, at, lines) => {
  const { line, level, text = '' } = parts(row, PROBLEM) ?? {};
  if (level?.toLowerCase() !== 'error') return;
  const { message = text, code } = text.startsWith('Parsing error') ? {} : (parts(text, RULE) ?? {});
  const file = fileAbove(lines, at);
  // With no file above it, only a rule's name tells a row from a note that begins with a time.
  if (file || /[/-]/.test(code ?? '')) return { kind: 'eslint', code, file, line: Number(line), message };
};
