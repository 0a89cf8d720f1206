// What is tried after a failure. Once text has arrived nothing is, since a second answer would not continue it.
import { sleep } from '../../core/sleep.ts';
import { type Assistant, AssistantError, PassingError } from './assistant.ts';

/** The waits before each retry, unless the server names its own. */
const BACKOFF_SECONDS = [1, 3];

/** Passes the pieces on. Gives the failure if it came before any of them, and was not the user's Stop. */
async function* attempt(
  pieces: AsyncIterable<string>,
  signal: AbortSignal,
): AsyncGenerator<string, AssistantError | undefined> {
  let begun = false;
  try {
    for await (const piece of pieces) {
      begun = true;
      yield piece;
    }
    return undefined;
  } catch (error) {
    signal.throwIfAborted();
    if (begun || !(error instanceof AssistantError)) throw error;
    return error;
  }
}

export function withRetries(assistant: Assistant, longestWaitSeconds: number): Assistant {
  return async function* retried(prompt, signal, observer) {
    for (const backoff of BACKOFF_SECONDS) {
      const failure = yield* attempt(assistant(prompt, signal, observer), signal);
      if (!failure) return;
      if (!(failure instanceof PassingError) || (failure.seconds ?? 0) > longestWaitSeconds) throw failure;
      try {
        for (let left = failure.seconds ?? backoff; left > 0; left--) {
          observer?.onStatus(`${failure.problem} Trying again in ${left} s…`);
          await sleep(1000, signal);
        }
      } finally {
        observer?.onStatus();
      }
    }
    yield* assistant(prompt, signal, observer);
  };
}

export function withFallback(gemini: Assistant, other: Assistant, otherName: string): Assistant {
  return async function* either(prompt, signal, observer) {
    const first = yield* attempt(gemini(prompt, signal, observer), signal);
    if (!first) return;
    // What was blocked, or is too much, is not for another model to try.
    if (first.remedy === 'rephrase') throw first;
    const why = first instanceof PassingError ? first.problem : first.message;
    const note = `Gemini failed, so this went to ${otherName}. ${why}`;
    observer?.onNote(note);
    // A later note replaces an earlier one.
    const noting = observer && { ...observer, onNote: (more: string) => observer.onNote(`${note} ${more}`) };
    const second = yield* attempt(other(prompt, signal, noting), signal);
    if (second)
      throw new AssistantError(`${first.message} The fallback failed too. ${second.message}`, second.remedy);
  };
}
