import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { onChange } from '../../services/store/changes.ts';
import { isDeleted } from '../../services/store/entries.ts';
import { Button } from '../../ui/components/Button.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { captureId, saveProblem, unstored, whatIsUnsaved, whenSaved } from './stored.ts';

addEventListener('beforeunload', (event) => {
  if (saveProblem.value) event.preventDefault();
});

const isGone = signal(false);

// The library may delete the item, and take that back, while it is open here.
onChange('entry', async (id) => {
  if (id === captureId.value) isGone.value = await isDeleted(id);
});

export function SaveProblem(): VNode | null {
  if (isGone.value) {
    return (
      <div class="banner" role="alert">
        This has been deleted in the library, so it can no longer be shared.
      </div>
    );
  }
  if (!saveProblem.value) return null;
  return (
    <div class="banner" role="alert">
      <span>
        {whatIsUnsaved()} could not be stored. {saveProblem.value}{' '}
        {unstored.value ? 'Download or copy it before you close this tab.' : 'Download still works.'}
      </span>
      <Button label="Try Again" onClick={() => whenSaved().catch(announceFailure)} />
    </div>
  );
}
