import { firstUserFrame, linesThroughLastFrame, parseFrames } from './frames.ts';
import { stackBelow, THROWN } from './javascript.ts';
import { linesAfter, matchGroups } from './lines.ts';
import type { ErrorParser } from './parser.ts';

/** This leaves room for a long diff between the message and the stack trace. */
const MAX_REPORT_LINES = 80;
const NEXT_REPORT = /^(?:● |FAIL |PASS |Test Suites: |Test Files |Tests:? \d)/;
const MATCHER = /^expect\((?:received|jest\.fn\(\)|\w+)\)\.[\w.]+\([\w. ]*\)(?: \/\/ .+)?$/;
const COMPARED = /^(?:Expected|Received)\b[\w ]*: /;
const MARKED_SOURCE = /^> ?\d+ ?\|/;
const VITEST_TITLE = /^FAIL (?:\|?[\w-]+\|? )?(?<file>\S+\.[cm]?[jt]sx?)(?: > (?<title>.+)| \[ .+)$/;
const VITEST_FRAME = /^(?:[❯>›»)] )?(?:[\w.<>$]+ )?(?<file>\S+):(?<line>\d+):\d+$/;

const testName = (title: string) => title.split(/ [›>»] /).at(-1);

/** OCR often drops or misreads Jest's bullet, so a title is recognised by the lines that follow it. */
const parseJest: ErrorParser = (line, at, lines) => {
  const isUntitled = MATCHER.test(line);
  const first = isUntitled ? line : (lines[at + 1] ?? '');
  const hasMatcher = MATCHER.test(first);
  const isTitled = line.startsWith('● ') && line !== '● Console';
  if (!hasMatcher && !isTitled && !(/ [›>»] /.test(line) && THROWN.test(first))) return;
  const linesToNextReport = linesAfter(lines, at, MAX_REPORT_LINES, NEXT_REPORT);
  const { frames, linesConsumed } = stackBelow(lines, at, linesToNextReport.length);
  const body = linesToNextReport.slice(0, linesConsumed || undefined);
  const compared = hasMatcher ? body.filter((row) => COMPARED.test(row)).slice(0, 2) : [];
  const isFailureReport =
    compared.length > 0 ||
    body.some((row) => MARKED_SOURCE.test(row)) ||
    (isTitled && (hasMatcher || frames.length > 0 || line.endsWith('Test suite failed to run')));
  if (!isFailureReport) return;
  const title = isUntitled ? '' : line.replace(/^[^\sA-Z\d] /, '');
  const message = [title ? `${title}: ${first}` : first, ...compared].join('; ');
  const code = matchGroups(first, THROWN)?.name;
  return {
    kind: 'jest',
    code,
    ...firstUserFrame(frames),
    message,
    linesConsumed: linesConsumed || Number(!isUntitled),
    subjects: [testName(title)],
  };
};

const parseVitest: ErrorParser = (line, at, lines) => {
  const { file, title } = matchGroups(line, VITEST_TITLE) ?? {};
  if (!file) return;
  const body = linesAfter(lines, at, MAX_REPORT_LINES, NEXT_REPORT);
  const { name, message } = matchGroups(body[0], THROWN) ?? {};
  return {
    kind: 'vitest',
    code: name,
    file,
    ...firstUserFrame(parseFrames(body, VITEST_FRAME)),
    message: [title, message].filter(Boolean).join(': ') || line,
    linesConsumed: linesThroughLastFrame(body, VITEST_FRAME) || Number(Boolean(name)),
    subjects: [title && testName(title)],
  };
};

const parseListedFailure: ErrorParser = (line) => {
  const { title, jest } = matchGroups(line, /^[✕×✗] (?<title>.+) (?:(?<jest>\(\d+ ms\))|\d+ms)$/) ?? {};
  if (title)
    return { kind: jest ? 'jest' : 'vitest', message: title, subjects: [testName(title)], isSummary: true };
};

export const JEST_PARSERS = [parseVitest, parseJest, parseListedFailure];
