import { firstUserFrame, parseFrame, parseFrames } from './frames.ts';
import { linesAfter, matchGroups } from './lines.ts';
import type { ErrorParser } from './parser.ts';

const ARROW = /^[-–—]{0,2}[>→] ?(?<file>.+\.rs):(?<line>\d+):\d+$/;
/** Before Rust 1.73 the message came first, in quotes. */
const PANIC =
  /^thread '(?<thread>[^']*)' (?:\(\d+\) )?panicked at (?:'(?<message>.*)', )?(?<file>[^']+?):(?<line>\d+):\d+:?$/;
const FRAME = /^at (?<file>.+\.rs):(?<line>\d+):\d+$/;
const PANIC_END = /^(?:note: |thread '|failures:|---- |error: )/;
const MAX_PANIC_LINES = 80;

const parseCompilerError: ErrorParser = (line, at, lines) => {
  const { code, message } = matchGroups(line, /^error(?: ?\[E(?<code>[\dO@]{4})\])?: (?<message>.+)/) ?? {};
  if (!message) return;
  const location = parseFrame(lines[at + 1], ARROW);
  // OCR reads a slashed zero as O or @.
  if (code || location)
    return { kind: 'rust', code: code && `E${code.replace(/\D/g, '0')}`, ...location, message };
};

const parsePanic: ErrorParser = (line, at, lines) => {
  const panic = matchGroups(line, PANIC);
  if (!panic) return;
  const body = linesAfter(lines, at, MAX_PANIC_LINES, PANIC_END);
  const compared = body.slice(0, 3).filter((row) => /^(?:left|right): /.test(row));
  const message = [panic.message ?? body[0] ?? line, ...compared].join('; ');
  const location = firstUserFrame([...parseFrames([line], PANIC), ...parseFrames(body, FRAME)]);
  const backtrace = body.findLastIndex((row) => FRAME.test(row)) + 1;
  const found = {
    code: 'panic',
    ...location,
    linesConsumed: backtrace || Number(!panic.message),
    subjects: [panic.thread],
  };
  return /^[-–—]+ \S+ stdout|^---- /.test(lines[at - 1] ?? '') || /\btests?::/.test(panic.thread ?? '')
    ? { kind: 'cargo-test', ...found, message: `${panic.thread}: ${message}` }
    : { kind: 'rust', ...found, message };
};

const parseListedFailure: ErrorParser = (line) => {
  const test = matchGroups(line, /^test (?<test>\S+) \.{2,3} FAILED$/)?.test;
  if (test) return { kind: 'cargo-test', message: test, subjects: [test], isSummary: true };
};

export const RUST_PARSERS = [parseCompilerError, parsePanic, parseListedFailure];
