import { execFile } from 'node:child_process';

/** Gives what a program prints, or undefined if it is missing, fails or hangs. */
export const outputOf = (program: string, args: string[]): Promise<string | undefined> =>
  new Promise((resolve) => {
    execFile(program, args, { timeout: 3000, maxBuffer: 16 * 1024 * 1024 }, (error, output) =>
      resolve(error ? undefined : output),
    );
  });
