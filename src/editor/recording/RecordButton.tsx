import { signal } from '@preact/signals';
import { Video } from 'lucide-preact';
import type { VNode } from 'preact';
import { Button } from '../../ui/components/Button.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { recording } from './state.ts';

const isOpen = signal(false);
const panel = signal<VNode | undefined>(undefined);

/** `forTabId` is the page on which the user asked to record, if not this one. The panel's code loads on first use. */
export async function openRecordPanel(forTabId?: number): Promise<void> {
  const { RecordPanel } = await import('./RecordPanel.tsx');
  panel.value = <RecordPanel isOpen={isOpen} forTabId={forTabId} />;
  isOpen.value = true;
}

export function RecordButton({ collapses }: { collapses?: boolean }): VNode {
  return (
    <>
      <Button
        label="Record"
        icon={Video}
        class={collapses ? 'collapses' : undefined}
        title="Record"
        aria-haspopup="dialog"
        disabled={recording.value !== undefined}
        onClick={() => openRecordPanel().catch(announceFailure)}
      />
      {isOpen.value && panel.value}
    </>
  );
}
