import type { Correction } from '../speech/corrections.ts';
import type { Marks } from './capture.ts';
import { applyEdit, diffMarks, type Edit } from './edit.ts';
import type { TimeSpan } from './trim.ts';

/** A change to the corrections of one line. A transcript is stored beside its clip, so this is no `Edit`. */
export interface CorrectionStep {
  readonly line: TimeSpan;
  readonly from: readonly Correction[];
  readonly to: readonly Correction[];
}

export type HistoryStep = Edit | CorrectionStep;

export const reversed = ({ line, from, to }: CorrectionStep): CorrectionStep => ({
  line,
  from: to,
  to: from,
});

export interface History {
  readonly undo: readonly HistoryStep[];
  readonly redo: readonly HistoryStep[];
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
): { edit: HistoryStep; history: History } | undefined {
  const edit = history[direction].at(-1);
  if (!edit) return undefined;
  const opposite = direction === 'undo' ? 'redo' : 'undo';
  const inverse = 'line' in edit ? reversed(edit) : diffMarks(applyEdit(marks, edit), marks);
  return {
    edit,
    history: {
      ...history,
      [direction]: history[direction].slice(0, -1),
      [opposite]: [...history[opposite], inverse],
    },
  };
}
