import { fstatSync } from 'node:fs';

export const MAX_OUTPUT_BYTES = 128 * 1024;

export interface Output {
  readonly text: string;
  readonly isCut: boolean;
}

export function hasPipe(): boolean {
  const input = fstatSync(0);
  return input.isFIFO() || input.isFile() || input.isSocket();
}

/** Drops the first line, or the first word of a very long line, since half a secret cannot be recognised. */
export const withoutCutStart = (text: string): string => text.replace(/^(?:[^\n]{0,4000}\n|\S{0,4000})/, '');

/** Reads a stream of any size in constant memory, and keeps its end. */
export async function readEnd(stream: AsyncIterable<Buffer>): Promise<Output> {
  let kept = Buffer.alloc(0);
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    kept = Buffer.concat([kept, chunk]).subarray(-MAX_OUTPUT_BYTES);
  }
  const isCut = size > kept.length;
  return { text: isCut ? withoutCutStart(kept.toString()) : kept.toString(), isCut };
}
