import { removeExpired } from '../sent-captures.ts';
import { answer, refusal } from './answer.ts';
import { encodeFrame, MAX_BYTES_OUT, readFrames } from './framing.ts';

/** Answers the extension's requests in order, until the browser closes the pipe. */
export async function run(): Promise<void> {
  // A folder that cannot be used is reported by the request that needs it.
  await removeExpired().catch(() => {});
  for await (const text of readFrames(process.stdin)) {
    const reply = encodeFrame(await answer(text));
    process.stdout.write(
      reply.length <= MAX_BYTES_OUT
        ? reply
        : encodeFrame(refusal('The answer is larger than the limit of 1 MB.')),
    );
  }
}
