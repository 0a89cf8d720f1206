import { batch, effect, signal } from '@preact/signals';
import type { Marks } from '../../core/capture/capture.ts';
import { diffMarks, isEmptyEdit } from '../../core/capture/edit.ts';
import { EMPTY_HISTORY, type History, pushHistory, undoOrRedo } from '../../core/capture/history.ts';
import type { Shape } from '../../core/shapes/shape.ts';
import { picture, save, sourceId } from './stored.ts';

export type Change = (marks: Marks) => Partial<Marks>;

export const history = signal<History>(EMPTY_HISTORY);

/** Makes a change as one undo step, and stores it. */
export function commit(change: Change): void {
  const before = picture.value?.capture;
  if (!before) return;
  const after = { ...before, ...change(before) };
  const edit = diffMarks(before, after);
  if (isEmptyEdit(edit)) return;
  batch(() => {
    history.value = pushHistory(history.value, before, after);
    save(edit);
  });
}

export const addShapes = (added: readonly Shape[]): void =>
  commit(({ shapes }) => ({ shapes: [...shapes, ...added] }));

export function stepHistory(direction: keyof History): void {
  const step = picture.value && undoOrRedo(history.value, direction, picture.value.capture);
  if (!step) return;
  batch(() => {
    history.value = step.history;
    save(step.edit);
  });
}

// A history belongs to one source image, and outlives a reload in the tab's own storage.
// The first read blocks the page, so it must not wait until there is a picture to show.
const beforeReload = new Map<string, string>(Object.entries(sessionStorage));
sessionStorage.clear();

effect(() => {
  if (sourceId.value) history.value = JSON.parse(beforeReload.get(sourceId.value) ?? 'null') ?? EMPTY_HISTORY;
});

addEventListener('pagehide', () => {
  if (sourceId.value) sessionStorage.setItem(sourceId.value, JSON.stringify(history.value));
});
