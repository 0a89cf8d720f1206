import { parts } from './lines.ts';

export interface Frame {
  file: string;
  line: number;
}

const LIBRARY = [
  /node_modules|^node:|^internal\/|^\w+-extension:|\/\/(?:cdn|unpkg)|\b(?:react-dom|jquery|vendor)\b/,
  /(?:site|dist)-packages|\/lib\/python\d|\/Python\d+\/Lib\/|^</,
  /^\/rustc\/|\/\.cargo\/|\/\.rustup\//,
  /\/pkg\/mod\/|\/(?:go|go1[\d.]+|libexec|x64)\/src\/[a-z\d/]+\/\w+\.(?:go|s)$/i,
];

/** The frame that one of the patterns finds, by its groups `file` and `line`. */
export function frameIn(text: string | undefined, ...patterns: RegExp[]): Frame | undefined {
  const { file, line } = parts(text, ...patterns) ?? {};
  // "at 10:30" is a time.
  return file && /[./\\:<[]/.test(file) ? { file, line: Number(line) } : undefined;
}

export function framesIn(lines: readonly string[], ...patterns: RegExp[]): Frame[] {
  return lines.flatMap((line) => frameIn(line, ...patterns) ?? []);
}

/** Of frames listed innermost first, the user's first, or else a library's. Node's own are no file. */
export function ownFrame(frames: Frame[]): Frame | undefined {
  const isOwn = ({ file }: Frame) => !LIBRARY.some((library) => library.test(file.replaceAll('\\', '/')));
  return frames.find(isOwn) ?? frames.find(({ file }) => !file.startsWith('node:'));
}

/** How many lines it takes to reach the last frame among them. */
export function throughLastFrame(lines: readonly string[], ...patterns: RegExp[]): number {
  return lines.findLastIndex((line) => frameIn(line, ...patterns)) + 1;
}
