import { firstUserFrame, parseFrame, parseFrames, type StackFrame } from './frames.ts';
import { linesAfter, matchGroups } from './lines.ts';
import type { ErrorParser } from './parser.ts';
import { kindOfSystemCode, SYSTEM_CODE } from './system.ts';

/** Matches a thrown error. The short prefix allows for the console's icon, however OCR read it. */
export const THROWN =
  /^(?:\S{1,2} ){0,2}(?:(?<file>\S+):(?<line>\d+) )?(?<lead>Uncaught (?:\(in promise\) )?|Caused by: |\[cause\]: )?(?<name>(?:[A-Z]\w*)?(?:Error|Exception))(?: \[(?<code>\w+)\])?(?:: ?(?<message>.*)|$)/;
const UNCAUGHT_VALUE = /^(?:\S{1,2} ){0,2}(?<lead>Uncaught \(in promise\)) (?<message>.+)/;
/** Stack frame formats: first V8's, then those of Firefox, Safari and browser consoles. */
const FRAMES = [
  /^at (?:[^(]*(?:\(\))? \(|async )?(?<file>.+?):(?<line>\d+)(?::\d+)?\)?(?: \{)?$/,
  /^[\w$.<>/*()]* ?(?:@ ?| (?=https?:))(?<file>\w+:\/\/\S+?|[\w-]+\.[jt]sx?):(?<line>\d+)(?::\d+)?$/,
];
const FRAME_WITHOUT_LOCATION =
  /^at .*(?:<anonymous>|native|index \d+|\[hidden\])\)?$|^\.\.\. \d+ lines matching/;
/** A browser console shows the source location at the right end of the first row. */
const SOURCE_AT_RIGHT = / \(?(?:at )?(?<file>[\w.-]+\.(?:[cm]?[jt]sx?|html|vue)):(?<line>\d+)(?::\d+)?\)?$/;
const SOURCE_ABOVE = /^(?<file>(?:\/|[A-Z]:\\|file:).+):(?<line>\d+)$/;
/** This leaves room for a message of several lines and a code frame. */
const MAX_LINES_BEFORE_STACK = 16;

/**
 * Finds the first stack trace that starts within `maxLines` after `lines[at]`, and how many lines it
 * consumes.
 */
export function stackBelow(
  lines: readonly string[],
  at: number,
  maxLines: number,
): { frames: StackFrame[]; linesConsumed: number } {
  const first = lines.slice(at + 1, at + 1 + maxLines).findIndex((line) => parseFrame(line, ...FRAMES));
  if (first < 0) return { frames: [], linesConsumed: 0 };
  let end = at + 1 + first;
  while (parseFrame(lines[end], ...FRAMES) || FRAME_WITHOUT_LOCATION.test(lines[end] ?? '')) end++;
  return { frames: parseFrames(lines.slice(at + 1 + first, end), ...FRAMES), linesConsumed: end - at - 1 };
}

/**
 * Node prints the location, the source line and a caret above the message. For a syntax error, the location
 * appears nowhere else.
 */
function sourceAbove(lines: readonly string[], at: number): StackFrame[] {
  return parseFrames(lines.slice(Math.max(0, at - 3), at), SOURCE_ABOVE);
}

const parseThrown: ErrorParser = (text, at, lines) => {
  const thrown = matchGroups(text, THROWN, UNCAUGHT_VALUE);
  if (!thrown) return;
  const { frames, linesConsumed } = stackBelow(
    lines,
    at,
    linesAfter(lines, at, MAX_LINES_BEFORE_STACK, THROWN).length,
  );
  const above = sourceAbove(lines, at);
  if (frames.length + above.length === 0 && !thrown.lead) return;
  const message = thrown.message?.replace(SOURCE_AT_RIGHT, '') || (thrown.name ?? text);
  const code = thrown.code ?? SYSTEM_CODE.exec(message)?.[0] ?? thrown.name;
  const location = firstUserFrame([...above, ...frames, ...parseFrames([text], SOURCE_AT_RIGHT, THROWN)]);
  return { kind: kindOfSystemCode(code) ?? 'javascript', code, ...location, message, linesConsumed };
};

/** Parses a stack trace on its own, because the screenshot may start below the error message. */
const parseBareStack: ErrorParser = (line, at, lines) => {
  const { frames, linesConsumed } = stackBelow(lines, at - 1, 1);
  if (frames.length > 1)
    return { kind: 'javascript', ...firstUserFrame(frames), message: line, linesConsumed: linesConsumed - 1 };
};

export const JAVASCRIPT_PARSERS = [parseThrown, parseBareStack];
