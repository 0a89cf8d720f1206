// The hooks run in the page's own world, so they reach `watchLog` through DOM events on the top window.

import type { LogEntry } from '../../core/steps/steps.ts';

export const START = 'screenshot-capture-pro:start-log';
export const STOP = 'screenshot-capture-pro:stop-log';
/** Asks the hooks for what they have held back during a burst. */
export const FLUSH = 'screenshot-capture-pro:flush-log';
/** Its detail is a batch as JSON. The receiver cancels the event, which tells the hooks that someone listens. */
export const BATCH = 'screenshot-capture-pro:log';

/** What stack traces call the hooks' script. */
export const HOOKS_SCRIPT_NAME = 'screenshot-capture-pro-hooks.js';

export const MAX_ENTRIES = 2000;
export const MAX_ENTRY_LENGTH = 10_000;
export const BATCH_SIZE = 100;

type WithoutId<Entry> = Entry extends unknown ? Omit<Entry, 'id'> : never;
export type Report = WithoutId<LogEntry>;
export type MessageReport = Extract<Report, { text: string }>;
export type RequestReport = Extract<Report, { url: string }>;

/** Holds the last `MAX_ENTRIES` items, at a constant cost for each one added. */
export class Backlog<Item> {
  #items: Item[] = [];
  #added = 0;

  get size(): number {
    return Math.min(this.#added, MAX_ENTRIES);
  }

  add(item: Item): void {
    this.#items[this.#added++ % MAX_ENTRIES] = item;
  }

  /** Empties the backlog, and returns what it held from the oldest on. */
  take(): { items: Item[]; dropped: number } {
    const oldest = this.#added % MAX_ENTRIES;
    const items = [...this.#items.slice(oldest), ...this.#items.slice(0, oldest)];
    const dropped = this.#added - items.length;
    this.#items = [];
    this.#added = 0;
    return { items, dropped };
  }
}

/** Cuts between words where it can, because the first half of a secret would no longer be recognised and masked. */
export function truncate(text: string, length = MAX_ENTRY_LENGTH): string {
  if (text.length <= length) return text;
  const start = text.slice(0, Math.max(0, length - 1));
  const tail = start.slice(-200);
  const lastWord = tail.length - 1 - tail.split('').findLastIndex((char) => /[\s"',;&<>]/.test(char));
  return `${start.slice(0, start.length - lastWord).toWellFormed()}…`;
}
