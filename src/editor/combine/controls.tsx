import { signal } from '@preact/signals';
import { Columns2, ImagePlus } from 'lucide-preact';
import type { VNode } from 'preact';
import { Button } from '../../ui/components/Button.tsx';
import { MenuItem } from '../../ui/components/Menu.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { selectedShapes } from '../document/selection.ts';
import { item } from '../document/stored.ts';

/** The dialog that was last opened. Each loads on first use. */
export const combineDialog = signal<VNode | undefined>(undefined);

async function addCapture(): Promise<void> {
  combineDialog.value = (await import('./AddCaptureDialog.tsx')).openAddCapture();
}

async function arrange(): Promise<void> {
  combineDialog.value = await (await import('./ArrangeDialog.tsx')).openArrange();
}

export function AddCaptureItem(): VNode | null {
  if (item.value?.kind !== 'picture') return null;
  return <MenuItem label="Add Capture" icon={ImagePlus} run={addCapture} />;
}

export function ArrangeButton(): VNode | null {
  if (item.value?.kind !== 'picture' || !item.value.arrangement) return null;
  // The options of selected marks need the label's room.
  return (
    <Button
      label="Arrange"
      icon={Columns2}
      iconOnly={selectedShapes.value.length > 0}
      onClick={() => arrange().catch(announceFailure)}
    />
  );
}
