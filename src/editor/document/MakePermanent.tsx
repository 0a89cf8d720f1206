import { computed, signal } from '@preact/signals';
import type { VNode } from 'preact';
import { isEdited } from '../../core/capture/capture.ts';
import { percent } from '../../core/format.ts';
import { redactClip } from '../../services/redaction/clip.ts';
import { redactedPng } from '../../services/redaction/picture.ts';
import { type Picture, withPicture } from '../../services/render/picture.ts';
import { Button } from '../../ui/components/Button.tsx';
import { Dialog } from '../../ui/components/Dialog.tsx';
import { announce, announceFailure } from '../../ui/state/announce.ts';
import { sharedHistory } from './editing.ts';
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

async function flattenPicture(confirmed: Picture): Promise<void> {
  const { capture } = confirmed;
  const flattened = capture.clip
    ? redactClip(capture).encode('webm', { onProgress })
    : redactedPng(confirmed);
  const { applyEditsPermanently } = await import('../../services/store/make-permanent.ts');
  await applyEditsPermanently(capture, await flattened);
}

async function flattenSteps(setId: string): Promise<void> {
  // An undo could put back a step or a log entry with a word that nothing masks any more.
  sharedHistory.value?.clear();
  const { applyStepEditsPermanently } = await import('../../services/store/permanent-steps.ts');
  await applyStepEditsPermanently(setId, (id) => withPicture(id, redactedPng), onProgress);
}

async function makePermanent(): Promise<void> {
  isAsking.value = false;
  announce('Discarding the original…', 'busy');
  await whenSaved();
  if (stepSet.value) await flattenSteps(stepSet.value.id);
  else if (picture.value) await flattenPicture(picture.value);
  else return;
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
