import type { VNode } from 'preact';
import { announceFailure } from '../ui/announce.ts';
import { Button } from '../ui/Button.tsx';
import { saveProblem, whenSaved } from './document/stored.ts';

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
