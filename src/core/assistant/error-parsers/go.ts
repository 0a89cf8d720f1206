import { firstUserFrame, linesThroughLastFrame, parseFrame, parseFrames } from './frames.ts';
import { linesAfter, matchGroups } from './lines.ts';
import { type ErrorParser, singleLineParser } from './parser.ts';

const PANIC = /^(?<code>panic|fatal error): (?<message>.+?)(?: \[recovered.{0,12}\])?$/;
const FRAME = /^(?<file>.+\.go):(?<line>\d+)(?: \+0x\w+.*)?$/;
const TEST_LOG = /^(?<file>\S+_test\.go):(?<line>\d+):(?: (?<message>.+))?$/;
const MAX_PANIC_LINES = 60;

const parsePanic: ErrorParser = (line, at, lines) => {
  const { code, message } = matchGroups(line, PANIC) ?? {};
  if (!message) return;
  // A panic in a test is printed twice, so a second panic on the next line does not end this one.
  const body = [lines[at + 1] ?? '', ...linesAfter(lines, at + 1, MAX_PANIC_LINES, PANIC)];
  if (!message.startsWith('runtime error') && !body.slice(0, 5).some((row) => /^goroutine \d/.test(row)))
    return;
  return {
    kind: 'go',
    code,
    ...firstUserFrame(parseFrames(body, FRAME)),
    message,
    linesConsumed: linesThroughLastFrame(body, FRAME),
  };
};

const parseTestFailure: ErrorParser = (line, at, lines) => {
  const test = matchGroups(line, /^[-–—]{1,3} ?FAIL: (?<test>\S+) \(/)?.test;
  if (!test) return;
  // With `go test -v`, the log line comes before the FAIL line instead of after it.
  const logged = [lines[at + 1], lines[at - 1]].find((row) => TEST_LOG.test(row ?? ''));
  const message = matchGroups(logged, TEST_LOG)?.message;
  return {
    kind: 'go-test',
    ...parseFrame(logged, TEST_LOG),
    message: message ? `${test}: ${message}` : test,
  };
};

export const GO_PARSERS = [
  singleLineParser('go', /^(?:vet: )?(?<file>\S+\.go):(?<line>\d+):\d+: (?<message>.+)/),
  parsePanic,
  parseTestFailure,
];
