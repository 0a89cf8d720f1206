/** Rejects as soon as `signal` is aborted. */
export const sleep = (milliseconds: number, signal?: AbortSignal): Promise<void> =>
  new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    setTimeout(() => {
      signal?.removeEventListener('abort', abort);
      resolve();
    }, milliseconds);
  });

/** Rejects with `reason` if the work has not settled in time. The work itself goes on. */
export function withTimeout<T>(milliseconds: number, work: Promise<T>, reason: string): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(reason)), milliseconds);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/**
 * Resolves to undefined if the promise rejects or times out. It suits calls to a page, which may be hung,
 * closed or off limits.
 */
export const resultOrUndefined = <T>(milliseconds: number, answer: Promise<T>): Promise<T | undefined> =>
  withTimeout(milliseconds, answer, 'No answer.').catch(() => undefined);
