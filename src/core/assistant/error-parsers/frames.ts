import { matchGroups } from './lines.ts';

export interface StackFrame {
  file: string;
  line: number;
}

const LIBRARY_PATHS = [
  /node_modules|^node:|^internal\/|^\w+-extension:|\/\/(?:cdn|unpkg)|\b(?:react-dom|jquery|vendor)\b/,
  /(?:site|dist)-packages|\/lib\/python\d|\/Python\d+\/Lib\/|^</,
  /^\/rustc\/|\/\.cargo\/|\/\.rustup\//,
  /\/pkg\/mod\/|\/(?:go|go1[\d.]+|libexec|x64)\/src\/[a-z\d/]+\/\w+\.(?:go|s)$/i,
];

/** Parses a stack frame with the first pattern that matches. Patterns name their groups `file` and `line`. */
export function parseFrame(text: string | undefined, ...patterns: RegExp[]): StackFrame | undefined {
  const { file, line } = matchGroups(text, ...patterns) ?? {};
  // The file must look like a path, because "at 10:30" is a time and not a frame.
  return file && /[./\\:<[]/.test(file) ? { file, line: Number(line) } : undefined;
}

export function parseFrames(lines: readonly string[], ...patterns: RegExp[]): StackFrame[] {
  return lines.flatMap((line) => parseFrame(line, ...patterns) ?? []);
}

/**
 * Picks the innermost frame in the user's code, or else the innermost in a library. Frames in Node itself are
 * skipped, because they name no file. `frames` is ordered innermost first.
 */
export function firstUserFrame(frames: StackFrame[]): StackFrame | undefined {
  const isUserCode = ({ file }: StackFrame) =>
    !LIBRARY_PATHS.some((library) => library.test(file.replaceAll('\\', '/')));
  return frames.find(isUserCode) ?? frames.find(({ file }) => !file.startsWith('node:'));
}

/** Counts the lines up to and including the last stack frame. */
export function linesThroughLastFrame(lines: readonly string[], ...patterns: RegExp[]): number {
  return lines.findLastIndex((line) => parseFrame(line, ...patterns)) + 1;
}
