import { plainLines } from './lines.ts';

export interface Terminal {
  command?: string;
  folder?: string;
  branch?: string;
}

/** The last command, folder and branch, where the text shows a terminal. */
export function recogniseTerminal(text: string): Terminal | undefined {
  return plainLines(text)
    .map((line) => /^[\w.-]+@[\w.-]+:(?<folder>[~/][^$]*)\$ (?<command>.+)/.exec(line)?.groups)
    .findLast(Boolean);
}
