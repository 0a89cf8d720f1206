import { formatArguments, framesOf, isError } from './inspect.ts';
import { attempt, now } from './intercept.ts';
import type { Reporter } from './reporter.ts';

/** Reports uncaught errors and unhandled rejections. It only listens, so the page's own handlers see no change. */
export function watchErrors(reporter: Reporter): void {
  function note(kind: 'error' | 'rejection', thrown: unknown, place?: string): void {
    const at = now();
    reporter.addMessage(() => {
      const stack = attempt(() => (isError(thrown) ? framesOf(thrown) : undefined)) ?? place;
      return { kind, at, level: 'error', text: formatArguments([thrown]), ...(stack && { stack }) };
    });
  }

  const { signal } = reporter;
  addEventListener(
    'error',
    (event) => {
      if (!(event instanceof ErrorEvent)) return;
      const { error, message, filename, lineno, colno } = event;
      note('error', error ?? message, filename ? `    at ${filename}:${lineno}:${colno}` : undefined);
    },
    { signal },
  );
  addEventListener('unhandledrejection', ({ reason }) => note('rejection', reason), { signal });
}
