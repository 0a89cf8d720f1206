import { signal } from '@preact/signals';
import type { History } from '../../core/capture/history.ts';
import { announceFailure } from '../../ui/state/announce.ts';
import { documentLock } from '../document/stored.ts';

/** Makes a change in the store, and resolves to the command that takes it back. */
export type Command = () => Promise<Command>;

const stacks = signal<Readonly<Record<keyof History, readonly Command[]>>>({ undo: [], redo: [] });

export const canStep = (direction: keyof History): boolean => stacks.value[direction].length > 0;

export function clearHistory(): void {
  stacks.value = { undo: [], redo: [] };
}

export function remember(undo: Command): void {
  stacks.value = { undo: [...stacks.value.undo, undo], redo: [] };
}

/** Runs a command as one undo step. It holds the document's lock, so an export that follows waits for it. */
export const record = (command: Command): Promise<void> =>
  documentLock.run(async () => remember(await command()));

export const perform = (command: Command): Promise<void> => record(command).catch(announceFailure);

export const step = (direction: keyof History): Promise<void> =>
  documentLock
    .run(async () => {
      const command = stacks.value[direction].at(-1);
      if (!command) return;
      const inverse = await command();
      const opposite = direction === 'undo' ? 'redo' : 'undo';
      stacks.value = {
        ...stacks.value,
        [direction]: stacks.value[direction].filter((other) => other !== command),
        [opposite]: [...stacks.value[opposite], inverse],
      };
    })
    .catch(announceFailure);

export const together =
  (commands: readonly Command[]): Command =>
  async () => {
    const inverses: Command[] = [];
    for (const command of commands) inverses.unshift(await command());
    return together(inverses);
  };
