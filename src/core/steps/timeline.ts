import type { LogEntry } from './steps.ts';

export type RequestEntry = Extract<LogEntry, { url: string }>;

export const isRequest = (entry: LogEntry): entry is RequestEntry => 'url' in entry;

export const isFailure = (entry: LogEntry): boolean =>
  isRequest(entry) ? entry.hasFailed : entry.level === 'error';

/** The index of the step that came last before a moment, or -1. Steps may have been put out of time's order. */
export function stepBefore(steps: readonly { readonly at: number }[], moment: number): number {
  let [found, latest] = [-1, -Infinity];
  for (const [index, { at }] of steps.entries())
    if (at <= moment && at >= latest) [found, latest] = [index, at];
  return found;
}
