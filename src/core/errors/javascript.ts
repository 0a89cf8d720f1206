import { type Frame, frameIn, framesIn, ownFrame } from './frames.ts';
import { below, parts } from './lines.ts';
import type { Reader } from './reader.ts';
import { kindOfSystemCode, SYSTEM_CODE } from './system.ts';

/** Up to two characters before it are the console's icon, or what OCR made of it. */
export const THROWN =
  /^(?:\S{1,2} ){0,2}(?:(?<file>\S+):(?<line>\d+) )?(?<lead>Uncaught (?:\(in promise\) )?|Caused by: |\[cause\]: )?(?<name>(?:[A-Z]\w*)?(?:Error|Exception))(?: \[(?<code>\w+)\])?(?:: ?(?<message>.*)|$)/;
const UNCAUGHT_VALUE = /^(?:\S{1,2} ){0,2}(?<lead>Uncaught \(in promise\)) (?<message>.+)/;
/** V8's, then Firefox's and Safari's, then those of a browser's console. */
const FRAMES = [
  /^at (?:[^(]*(?:\(\))? \(|async )?(?<file>.+?):(?<line>\d+)(?::\d+)?\)?(?: \{)?$/,
  /^[\w$.<>/*()]* ?(?:@ ?| (?=https?:))(?<file>\w+:\/\/\S+?|[\w-]+\.[jt]sx?):(?<line>\d+)(?::\d+)?$/,
];
const FRAME_WITHOUT_PLACE =
  /^at .*(?:<anonymous>|native|index \d+|\[hidden\])\)?$|^\.\.\. \d+ lines matching/;
/** The console puts the source at the right of the first row. */
const SOURCE_AT_RIGHT = / \(?(?:at )?(?<file>[\w.-]+\.(?:[cm]?[jt]sx?|html|vue)):(?<line>\d+)(?::\d+)?\)?$/;
const SOURCE_ABOVE = /^(?<file>(?:\/|[A-Z]:\\|file:).+):(?<line>\d+)$/;
/** Room for a message of several lines and a code frame. */
const MOST_LINES_TO_STACK = 16;

/** The first stack among so many lines after `lines[at]`, and how far it reaches. */
export function stackBelow(
  lines: readonly string[],
  at: number,
  within: number,
): { frames: Frame[]; taken: number } {
  const first = lines.slice(at + 1, at + 1 + within).findIndex((line) => frameIn(line, ...FRAMES));
  if (first < 0) return { frames: [], taken: 0 };
  let end = at + 1 + first;
  while (frameIn(lines[end], ...FRAMES) || FRAME_WITHOUT_PLACE.test(lines[end] ?? '')) end++;
  return { frames: framesIn(lines.slice(at + 1 + first, end), ...FRAMES), taken: end - at - 1 };
}

/** Node shows the place, the source and a caret above the message. A syntax error's place is only there. */
function sourceAbove(lines: readonly string[], at: number): Frame[] {
  return framesIn(lines.slice(Math.max(0, at - 3), at), SOURCE_ABOVE);
}

const readThrown: Reader = (text, at, lines) => {
  const thrown = parts(text, THROWN, UNCAUGHT_VALUE);
  if (!thrown) return;
  const { frames, taken } = stackBelow(lines, at, below(lines, at, MOST_LINES_TO_STACK, THROWN).length);
  const above = sourceAbove(lines, at);
  if (frames.length + above.length === 0 && !thrown.lead) return;
  const message = thrown.message?.replace(SOURCE_AT_RIGHT, '') || (thrown.name ?? text);
  const code = thrown.code ?? SYSTEM_CODE.exec(message)?.[0] ?? thrown.name;
  const place = ownFrame([...above, ...frames, ...framesIn([text], SOURCE_AT_RIGHT, THROWN)]);
  return { kind: kindOfSystemCode(code) ?? 'javascript', code, ...place, message, taken };
};

/** The picture may begin below the message. */
const readBareStack: Reader = (line, at, lines) => {
  const { frames, taken } = stackBelow(lines, at - 1, 1);
  if (frames.length > 1) return { kind: 'javascript', ...ownFrame(frames), message: line, taken: taken - 1 };
};

export const JAVASCRIPT_READERS = [readThrown, readBareStack];
