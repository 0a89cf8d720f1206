import { framesIn, ownFrame, throughLastFrame } from './frames.ts';
import { stackBelow, THROWN } from './javascript.ts';
import { below, parts } from './lines.ts';
import type { Reader } from './reader.ts';

/** Room for a long difference between the message and the stack. */
const MOST_LINES = 80;
const NEXT_REPORT = /^(?:● |FAIL |PASS |Test Suites: |Test Files |Tests:? \d)/;
const MATCHER = /^expect\((?:received|jest\.fn\(\)|\w+)\)\.[\w.]+\([\w. ]*\)(?: \/\/ .+)?$/;
const COMPARED = /^(?:Expected|Received)\b[\w ]*: /;
const MARKED_SOURCE = /^> ?\d+ ?\|/;
const VITEST_TITLE = /^FAIL (?:\|?[\w-]+\|? )?(?<file>\S+\.[cm]?[jt]sx?)(?: > (?<title>.+)| \[ .+)$/;
const VITEST_FRAME = /^(?:[❯>›»)] )?(?:[\w.<>$]+ )?(?<file>\S+):(?<line>\d+):\d+$/;

const testName = (title: string) => title.split(/ [›>»] /).at(-1);

/** Jest's bullet is often lost or misread, so what follows a title is what proves it one. */
const readJest: Reader = (line, at, lines) => {
  const untitled = MATCHER.test(line);
  const first = untitled ? line : (lines[at + 1] ?? '');
  const matcher = MATCHER.test(first);
  const titled = line.startsWith('● ') && line !== '● Console';
  if (!matcher && !titled && !(/ [›>»] /.test(line) && THROWN.test(first))) return;
  const toNext = below(lines, at, MOST_LINES, NEXT_REPORT);
  const { frames, taken } = stackBelow(lines, at, toNext.length);
  const body = toNext.slice(0, taken || undefined);
  const compared = matcher ? body.filter((row) => COMPARED.test(row)).slice(0, 2) : [];
  const proved =
    compared.length > 0 ||
    body.some((row) => MARKED_SOURCE.test(row)) ||
    (titled && (matcher || frames.length > 0 || line.endsWith('Test suite failed to run')));
  if (!proved) return;
  const title = untitled ? '' : line.replace(/^[^\sA-Z\d] /, '');
  const message = [title ? `${title}: ${first}` : first, ...compared].join('; ');
  const code = parts(first, THROWN)?.name;
  return {
    kind: 'jest',
    code,
    ...ownFrame(frames),
    message,
    taken: taken || Number(!untitled),
    subjects: [testName(title)],
  };
};

const readVitest: Reader = (line, at, lines) => {
  const { file, title } = parts(line, VITEST_TITLE) ?? {};
  if (!file) return;
  const body = below(lines, at, MOST_LINES, NEXT_REPORT);
  const { name, message } = parts(body[0], THROWN) ?? {};
  return {
    kind: 'vitest',
    code: name,
    file,
    ...ownFrame(framesIn(body, VITEST_FRAME)),
    message: [title, message].filter(Boolean).join(': ') || line,
    taken: throughLastFrame(body, VITEST_FRAME) || Number(Boolean(name)),
    subjects: [title && testName(title)],
  };
};

const readListedFailure: Reader = (line) => {
  const { title, jest } = parts(line, /^[✕×✗] (?<title>.+) (?:(?<jest>\(\d+ ms\))|\d+ms)$/) ?? {};
  if (title)
    return { kind: jest ? 'jest' : 'vitest', message: title, subjects: [testName(title)], summary: true };
};

export const JEST_READERS = [readVitest, readJest, readListedFailure];
