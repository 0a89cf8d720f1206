import { computed, signal } from '@preact/signals';
import type { VNode } from 'preact';
import { isEdited } from '../../core/capture/capture.ts';
import { percent } from '../../core/format.ts';
import { Button } from '../../ui/components/Button.tsx';
import { Dialog } from '../../ui/components/Dialog.tsx';
import { announce, announceFailure } from '../../ui/state/announce.ts';
import { sharedHistory } from './editing.ts';
import { redactOpenItem } from './redacted.ts';
import { picture, stepSet, whenSaved } from './stored.ts';

const isAsking = signal(false);

/** In a set of steps, the edits may be on pictures that are not open. */
export const hasEdits = computed<boolean>(() =>
  Boolean(stepSet.value ?? (picture.value && isEdited(picture.value.capture))),
);

export function askToMakePermanent(): void {
  isAsking.value = true;
}

const onProgress = (share: number): void => announce(`Discarding the original… ${percent(share)}`, 'busy');

async function makePermanent(): Promise<void> {
  isAsking.value = false;
  announce('Discarding the original…', 'busy');
  await whenSaved();
  // An undo could put back a step or a log entry with a word that nothing masks any more.
  sharedHistory.value?.clear();
  await (await redactOpenItem('file')).makePermanent(onProgress);
  announce('The edits are permanent, and the original is gone from this computer.');
}

export function MakePermanent(): VNode {
  return (
    <Dialog
      title="Make edits permanent?"
      isOpen={isAsking}
      actions={
        <Button
          label="Discard Original"
          variant="primary"
          onClick={() => makePermanent().catch(announceFailure)}
        />
      }
    >
      <p>
        What you blurred, cropped or trimmed will be deleted from this computer, and your marks will become
        part of the picture{stepSet.value && ', in every step'}. This cannot be undone.
      </p>
    </Dialog>
  );
}
