// One digit of a code is too short to be masked everywhere, but a page that logs each key would give all of them away.

import { maskOf } from '../secrets/mask.ts';
import type { LogEntry } from './steps.ts';

export const KEPT_KEYSTROKES = 100;
const ECHO_MS = 300;

/** What the boxes of a sensitive field held when it changed. */
export interface Keystroke {
  readonly at: number;
  readonly values: string[];
}

/** Masks values where they stand alone in an entry that was logged as they were typed. Mask whole secrets first. */
export function withoutKeystrokeEchoes(entry: LogEntry, keystrokes: readonly Keystroke[]): LogEntry {
  // Only what the field held just then counts, or a password's first letter would be masked in later messages.
  const around = [
    ...keystrokes.filter(({ at }) => at < entry.at).slice(-1),
    ...keystrokes.filter(({ at }) => at >= entry.at).slice(0, 2),
  ];
  const typed = new Set(
    around.filter(({ at }) => Math.abs(entry.at - at) <= ECHO_MS).flatMap(({ values }) => values),
  );
  if (typed.size === 0) return entry;
  const mask = (text: string): string =>
    text.replace(/%[\dA-F]{2}|[\p{L}\p{N}]+/gu, (word) => (typed.has(word) ? maskOf('own') : word));
  return 'text' in entry
    ? { ...entry, text: mask(entry.text) }
    : { ...entry, url: entry.url.replace(/\?.*/s, mask) };
}
