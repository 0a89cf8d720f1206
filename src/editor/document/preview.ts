import { batch, computed, signal } from '@preact/signals';
import type { Shape } from '../../core/shapes/shape.ts';
import type { Picture } from '../../services/render/picture.ts';
import { addShapes, type Change, commit } from './editing.ts';
import { picture } from './stored.ts';

/** A new shape in progress. It is painted apart, so drawing costs the same however many shapes there are. */
export const draft = signal<Shape | undefined>(undefined);

/** A change to existing marks in progress. */
export const preview = signal<Change | undefined>(undefined);

/** What the scene shows. */
export const shownPicture = computed<Picture | undefined>(() => {
  const [settled, change] = [picture.value, preview.value];
  if (!settled || !change) return settled;
  return { ...settled, capture: { ...settled.capture, ...change(settled.capture) } };
});

export function dropPreview(): void {
  batch(() => {
    draft.value = undefined;
    preview.value = undefined;
  });
}

export function commitPreview(): void {
  batch(() => {
    if (preview.value) commit(preview.value);
    if (draft.value) addShapes([draft.value]);
    dropPreview();
  });
}
