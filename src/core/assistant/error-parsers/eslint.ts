import { matchGroups } from './lines.ts';
import type { ErrorParser } from './parser.ts';

const PROBLEM = /^(?<line>\d+):\d+ (?<level>[Ee]rror|[Ww]arning):? (?<text>.+)/;
const FILE = /^(?:[A-Z]:|[./~[]|\S+$).*\.(?:[cm]?[jt]sx?|vue|svelte|astro)$|^\S+\.[cm]?[jt]sx?$/;
const RULE = /^(?<message>.+) (?<code>[@a-z][a-z\d/-]+)$/;
/** This is more rows than fit on a screen. */
const MAX_ROWS = 60;

function fileAbove(lines: readonly string[], at: number): string | undefined {
  let row = at - 1;
  while (row > at - MAX_ROWS && PROBLEM.test(lines[row] ?? '')) row--;
  return FILE.test(lines[row] ?? '') ? lines[row] : undefined;
}

/**
 * Parses ESLint's default report: a file name, then a row for each problem. Warnings are skipped, because
 * they would crowd out the errors.
 */
export const parseEslint: ErrorParser = (row, at, lines) => {
  const { line, level, text = '' } = matchGroups(row, PROBLEM) ?? {};
  if (level?.toLowerCase() !== 'error') return;
  const { message = text, code } = text.startsWith('Parsing error') ? {} : (matchGroups(text, RULE) ?? {});
  const file = fileAbove(lines, at);
  // Without a file name above it, only a rule name distinguishes a problem from a note that starts with a
  // time.
  if (file || /[/-]/.test(code ?? '')) return { kind: 'eslint', code, file, line: Number(line), message };
};
