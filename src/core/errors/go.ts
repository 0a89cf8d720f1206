import { frameIn, framesIn, ownFrame, throughLastFrame } from './frames.ts';
import { below, parts } from './lines.ts';
import { oneLine, type Reader } from './reader.ts';

const PANIC = /^(?<code>panic|fatal error): (?<message>.+?)(?: \[recovered.{0,12}\])?$/;
const FRAME = /^(?<file>.+\.go):(?<line>\d+)(?: \+0x\w+.*)?$/;
const LOGGED = /^(?<file>\S+_test\.go):(?<line>\d+):(?: (?<message>.+))?$/;
const MOST_PANIC_LINES = 60;

const readPanic: Reader = (line, at, lines) => {
  const { code, message } = parts(line, PANIC) ?? {};
  if (!message) return;
  // A test's panic is printed twice over, so the next line does not end it.
  const body = [lines[at + 1] ?? '', ...below(lines, at + 1, MOST_PANIC_LINES, PANIC)];
  if (!message.startsWith('runtime error') && !body.slice(0, 5).some((row) => /^goroutine \d/.test(row)))
    return;
  return {
    kind: 'go',
    code,
    ...ownFrame(framesIn(body, FRAME)),
    message,
    taken: throughLastFrame(body, FRAME),
  };
};

const readTest: Reader = (line, at, lines) => {
  const test = parts(line, /^[-–—]{1,3} ?FAIL: (?<test>\S+) \(/)?.test;
  if (!test) return;
  // With -v the test's log comes first.
  const logged = [lines[at + 1], lines[at - 1]].find((row) => LOGGED.test(row ?? ''));
  const message = parts(logged, LOGGED)?.message;
  return { kind: 'go-test', ...frameIn(logged, LOGGED), message: message ? `${test}: ${message}` : test };
};

export const GO_READERS = [
  oneLine('go', /^(?:vet: )?(?<file>\S+\.go):(?<line>\d+):\d+: (?<message>.+)/),
  readPanic,
  readTest,
];
