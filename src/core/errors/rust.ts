import { frameIn, framesIn, ownFrame } from './frames.ts';
import { below, parts } from './lines.ts';
import type { Reader } from './reader.ts';

const ARROW = /^[-–—]{0,2}[>→] ?(?<file>.+\.rs):(?<line>\d+):\d+$/;
/** Before Rust 1.73 the message came first, in quotes. */
const PANIC =
  /^thread '(?<thread>[^']*)' (?:\(\d+\) )?panicked at (?:'(?<message>.*)', )?(?<file>[^']+?):(?<line>\d+):\d+:?$/;
const FRAME = /^at (?<file>.+\.rs):(?<line>\d+):\d+$/;
const PANIC_END = /^(?:note: |thread '|failures:|---- |error: )/;
const MOST_PANIC_LINES = 80;

const readCompiler: Reader = (line, at, lines) => {
  const { code, message } = parts(line, /^error(?: ?\[E(?<code>[\dO@]{4})\])?: (?<message>.+)/) ?? {};
  if (!message) return;
  const place = frameIn(lines[at + 1], ARROW);
  // OCR reads a slashed zero as O or @.
  if (code || place) return { kind: 'rust', code: code && `E${code.replace(/\D/g, '0')}`, ...place, message };
};

const readPanic: Reader = (line, at, lines) => {
  const panic = parts(line, PANIC);
  if (!panic) return;
  const body = below(lines, at, MOST_PANIC_LINES, PANIC_END);
  const compared = body.slice(0, 3).filter((row) => /^(?:left|right): /.test(row));
  const message = [panic.message ?? body[0] ?? line, ...compared].join('; ');
  const place = ownFrame([...framesIn([line], PANIC), ...framesIn(body, FRAME)]);
  const backtrace = body.findLastIndex((row) => FRAME.test(row)) + 1;
  const found = {
    code: 'panic',
    ...place,
    taken: backtrace || Number(!panic.message),
    subjects: [panic.thread],
  };
  return /^[-–—]+ \S+ stdout|^---- /.test(lines[at - 1] ?? '') || /\btests?::/.test(panic.thread ?? '')
    ? { kind: 'cargo-test', ...found, message: `${panic.thread}: ${message}` }
    : { kind: 'rust', ...found, message };
};

const readListedFailure: Reader = (line) => {
  const test = parts(line, /^test (?<test>\S+) \.{2,3} FAILED$/)?.test;
  if (test) return { kind: 'cargo-test', message: test, subjects: [test], summary: true };
};

export const RUST_READERS = [readCompiler, readPanic, readListedFailure];
