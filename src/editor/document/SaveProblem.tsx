import type { VNode } from 'preact';
import { Button } from '../../ui/components/Button.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { saveProblem, whenSaved } from './stored.ts';

addEventListener('beforeunload', (event) => {
  if (saveProblem.value) event.preventDefault();
});

export function SaveProblem(): VNode | null {
  if (!saveProblem.value) return null;
  return (
    <div class="banner" role="alert">
      <span>Your latest edits could not be stored. {saveProblem.value} Download still works.</span>
      <Button label="Try Again" onClick={() => whenSaved().catch(announceFailure)} />
    </div>
  );
}
