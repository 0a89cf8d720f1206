import { effect, signal } from '@preact/signals';
import type { VNode } from 'preact';
import { announceFailure } from '../../ui/state/announce.ts';
import { activeToolName } from '../tools/active-tool.ts';

const TOOL_OF_PART = { PickerOptions: 'picker', PickerLoupe: 'picker', MeasureScale: 'measure' };

const loadedParts = signal<typeof import('./picker-parts.tsx') | undefined>(undefined);

/** Shows nothing unless the part's tool is the active one. Its code is loaded then. */
export function PickerPart({ name }: { name: keyof typeof TOOL_OF_PART }): VNode | null {
  const Part = activeToolName.value === TOOL_OF_PART[name] && loadedParts.value?.[name];
  return Part ? <Part /> : null;
}

effect(() => {
  if (!Object.values(TOOL_OF_PART).includes(activeToolName.value)) return;
  import('./picker-parts.tsx').then((parts) => {
    loadedParts.value = parts;
  }, announceFailure);
});
