import type { MessageReport } from '../log-channel.ts';
import { formatArguments, framesOf, isError } from './inspect.ts';
import { apply, attempt, intercept, now } from './intercept.ts';
import type { Reporter } from './reporter.ts';

const LEVELS = {
  debug: 'debug',
  log: 'log',
  dir: 'log',
  table: 'log',
  trace: 'log',
  info: 'info',
  warn: 'warn',
  error: 'error',
  assert: 'error',
} as const;
type Method = keyof typeof LEVELS;

/** How many messages in a second get their objects read at once, and a stack. Later ones wait for the flush. */
const EAGER_PER_SECOND = 200;

const isObject = (value: unknown) => typeof value === 'object' && value !== null;

export function hookConsole(reporter: Reporter): void {
  let second = 0;
  let eagerCount = 0;
  let isReading = false;

  function isEagerAllowed(at: number): boolean {
    if (at - second > 1000) [second, eagerCount] = [at, 0];
    return eagerCount++ < EAGER_PER_SECOND;
  }

  /** Reading a proxy runs the page's traps, which may log in their turn. */
  function read(args: unknown[]): string {
    isReading = true;
    const text = attempt(() => formatArguments(args)) ?? '';
    isReading = false;
    return text;
  }

  function note(method: Method, args: unknown[]): void {
    const at = now();
    const level = LEVELS[method];
    const wantsStack = level === 'error' || level === 'warn' || method === 'trace';
    const isEager = (wantsStack || args.some(isObject)) && isEagerAllowed(at);
    // The page may change an object right after it has logged it.
    const text = isEager ? read(args) : undefined;
    const callSite = isEager && wantsStack ? new Error() : undefined;
    reporter.addMessage((): MessageReport => {
      const error = attempt(() => args.find(isError)) ?? callSite;
      const stack = error && framesOf(error);
      return { kind: 'console', at, level, text: text ?? read(args), ...(stack && { stack }) };
    });
  }

  for (const method of Object.keys(LEVELS) as Method[]) {
    intercept(console, method, reporter.signal, (original, self, args) => {
      if (!isReading && method !== 'assert') note(method, args);
      else if (!isReading && !args[0]) note(method, [`Assertion failed: ${read(args.slice(1))}`]);
      return apply(original, self, args);
    });
  }
}
