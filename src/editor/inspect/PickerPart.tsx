import { effect, signal } from '@preact/signals';
import type { VNode } from 'preact';
import { announceFailure } from '../../ui/state/announce.ts';
import { activeToolName } from '../tools/active-tool.ts';

const loadedParts = signal<typeof import('./picker-parts.tsx') | undefined>(undefined);

/** Shows nothing unless the colour picker is the active tool. Its code is loaded then. */
export function PickerPart({ name }: { name: 'PickerOptions' | 'PickerLoupe' }): VNode | null {
  const Part = activeToolName.value === 'picker' && loadedParts.value?.[name];
  return Part ? <Part /> : null;
}

effect(() => {
  if (activeToolName.value !== 'picker') return;
  import('./picker-parts.tsx').then((parts) => {
    loadedParts.value = parts;
  }, announceFailure);
});
