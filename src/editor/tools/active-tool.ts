import { batch, signal } from '@preact/signals';
import type { Shape } from '../../core/shapes/shape.ts';
import { select } from '../document/selection.ts';

export const activeToolName = signal('pen');

export function chooseTool(name: string, selection: readonly Shape[] = []): void {
  batch(() => {
    activeToolName.value = name;
    select(selection);
  });
}
