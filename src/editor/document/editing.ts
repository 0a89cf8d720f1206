import { batch, effect, signal } from '@preact/signals';
import type { Marks } from '../../core/capture/capture.ts';
import { diffMarks, type Edit, isEmptyEdit } from '../../core/capture/edit.ts';
import type { CorrectionStep } from '../../core/capture/history.ts';
import {
  EMPTY_HISTORY,
  type History,
  pushHistory,
  reversed,
  undoOrRedo,
} from '../../core/capture/history.ts';
import type { Shape } from '../../core/shapes/shape.ts';
import { announceFailure, announcement, dismiss } from '../../ui/state/announce.ts';
import { picture, save, sourceId } from './stored.ts';

export type Change = (marks: Marks) => Partial<Marks>;

const history = signal<History>(EMPTY_HISTORY);

interface SharedHistory {
  push(pictureId: string, undo: Edit): void;
  canStep(direction: keyof History): boolean;
  step(direction: keyof History): void;
  clear(): void;
}

/** A set of steps has one history for its list and all its pictures, which takes the place of a picture's own. */
export const sharedHistory = signal<SharedHistory | undefined>(undefined);

/** The steps that replaced the source image. They come up once the history of the present source is used up. */
export const sourceHistory = signal<Pick<SharedHistory, 'canStep' | 'step'> | undefined>(undefined);

/** Set by a clip's transcript, whose corrections share the history with the marks. */
export const applyCorrection = signal<((step: CorrectionStep) => Promise<void>) | undefined>(undefined);

export function forgetRedo(): void {
  history.value = { ...history.value, redo: [] };
}

export const canStepHistory = (direction: keyof History): boolean =>
  sharedHistory.value?.canStep(direction) ??
  (history.value[direction].length > 0 || Boolean(sourceHistory.value?.canStep(direction)));

/** Makes a change as one undo step, and stores it. */
export function commit(change: Change): void {
  const before = picture.value?.capture;
  if (!before) return;
  const after = { ...before, ...change(before) };
  const edit = diffMarks(before, after);
  if (isEmptyEdit(edit)) return;
  batch(() => {
    if (sharedHistory.value) sharedHistory.value.push(before.id, diffMarks(after, before));
    else history.value = pushHistory(history.value, before, after);
    save(edit);
  });
}

export function rememberCorrection(step: CorrectionStep): void {
  history.value = { undo: [...history.value.undo, reversed(step)], redo: [] };
}

export const addShapes = (added: readonly Shape[]): void =>
  commit(({ shapes }) => ({ shapes: [...shapes, ...added] }));

export function stepHistory(direction: keyof History): void {
  // A success such as "Hid 3 secrets" may be just what is taken back.
  if (announcement.value?.tone === 'done') dismiss();
  if (sharedHistory.value) {
    sharedHistory.value.step(direction);
    return;
  }
  const step = picture.value && undoOrRedo(history.value, direction, picture.value.capture);
  if (!step) {
    sourceHistory.value?.step(direction);
    return;
  }
  const { edit } = step;
  batch(() => {
    history.value = step.history;
    if (!('line' in edit)) save(edit);
    else applyCorrection.value?.(edit).catch(announceFailure);
  });
}

// A history belongs to one source image, and outlives a reload in the tab's own storage.
// The first read blocks the page, so it must not wait until there is a picture to show.
const historyBySource = new Map<string, string>(Object.entries(sessionStorage));
sessionStorage.clear();

effect(() => {
  const id = sourceId.value;
  if (!id) return undefined;
  history.value = JSON.parse(historyBySource.get(id) ?? 'null') ?? EMPTY_HISTORY;
  // An undo may bring this source back.
  return () => void historyBySource.set(id, JSON.stringify(history.peek()));
});

addEventListener('pagehide', () => {
  if (sourceId.value) sessionStorage.setItem(sourceId.value, JSON.stringify(history.value));
});
