// A request is retried, or sent to the fallback, only if no text has arrived, because a second answer would
// not continue the first.
import { sleep } from '../../core/async/sleep.ts';
import { type Assistant, AssistantError, TransientError } from './assistant.ts';

/** The delay before each retry, unless the server asks for another. */
const BACKOFF_SECONDS = [1, 3];

/**
 * Yields the chunks. A failure before the first chunk is returned, so that the caller can retry. Any other
 * failure, or the user's Stop, is thrown.
 */
async function* attempt(
  chunks: AsyncIterable<string>,
  signal: AbortSignal,
): AsyncGenerator<string, AssistantError | undefined> {
  let hasStarted = false;
  try {
    for await (const chunk of chunks) {
      hasStarted = true;
      yield chunk;
    }
    return undefined;
  } catch (error) {
    signal.throwIfAborted();
    if (hasStarted || !(error instanceof AssistantError)) throw error;
    return error;
  }
}

export function withRetries(assistant: Assistant, maxWaitSeconds: number): Assistant {
  return async function* retried(prompt, signal, observer) {
    for (const backoff of BACKOFF_SECONDS) {
      const failure = yield* attempt(assistant(prompt, signal, observer), signal);
      if (!failure) return;
      if (!(failure instanceof TransientError) || (failure.retryAfterSeconds ?? 0) > maxWaitSeconds)
        throw failure;
      try {
        for (let left = failure.retryAfterSeconds ?? backoff; left > 0; left--) {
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
  return async function* answer(prompt, signal, observer) {
    const geminiFailure = yield* attempt(gemini(prompt, signal, observer), signal);
    if (!geminiFailure) return;
    // A request that was blocked or is too large is not sent to another model.
    if (geminiFailure.remedy === 'rephrase') throw geminiFailure;
    const reason = geminiFailure instanceof TransientError ? geminiFailure.problem : geminiFailure.message;
    const note = `Gemini failed, so this went to ${otherName}. ${reason}`;
    observer?.onNote(note);
    // A later note replaces an earlier one, so the fallback's notes repeat this one.
    const fallbackObserver = observer && {
      ...observer,
      onNote: (more: string) => observer.onNote(`${note} ${more}`),
    };
    const fallbackFailure = yield* attempt(other(prompt, signal, fallbackObserver), signal);
    if (fallbackFailure)
      throw new AssistantError(
        `${geminiFailure.message} The fallback failed too. ${fallbackFailure.message}`,
        fallbackFailure.remedy,
      );
  };
}
