import type { Marks } from './capture.ts';
import { applyEdit, diffMarks, type Edit } from './edit.ts';

export interface History {
  readonly undo: readonly Edit[];
  readonly redo: readonly Edit[];
}

export const EMPTY_HISTORY: History = { undo: [], redo: [] };

export const pushHistory = (history: History, before: Marks, after: Marks): History => ({
  undo: [...history.undo, diffMarks(after, before)],
  redo: [],
});

/** Takes one undo or redo step. Returns the edit to apply and the history after it. */
export function undoOrRedo(
  history: History,
  direction: keyof History,
  marks: Marks,
): { edit: Edit; history: History } | undefined {
  const edit = history[direction].at(-1);
  if (!edit) return undefined;
  const opposite = direction === 'undo' ? 'redo' : 'undo';
  const inverse = diffMarks(applyEdit(marks, edit), marks);
  return {
    edit,
    history: {
      ...history,
      [direction]: history[direction].slice(0, -1),
      [opposite]: [...history[opposite], inverse],
    },
  };
}
