import type { VNode } from 'preact';
import { sharedHistory } from '../document/editing.ts';
import { documentLock } from '../document/stored.ts';
import { followChosenPicture, revealPicture } from './chosen.ts';
import { editPicture } from './commands.ts';
import { followExposed } from './exposed.ts';
import { type Command, canStep, clearHistory, remember, step } from './history.ts';
import { StepsView } from './StepsView.tsx';
import { reloadSteps } from './state.ts';

export { reloadSteps };

/** Undoing a mark on another step's picture goes to that step, so that the change is seen. */
const revealing =
  (pictureId: string, command: Command): Command =>
  async () => {
    const inverse = await command();
    revealPicture(pictureId);
    return revealing(pictureId, inverse);
  };

/** Opens a set of steps under the document's lock, and returns the panels that go around the canvas. */
export async function openSteps(id: string): Promise<VNode> {
  sharedHistory.value = {
    canStep,
    step,
    clear: clearHistory,
    push: (pictureId, undo) => remember(revealing(pictureId, editPicture(pictureId, undo))),
  };
  await reloadSteps(id);
  followChosenPicture();
  // This takes its turn after the first picture, whose loading the count would slow.
  documentLock.run(async () => followExposed(id));
  return <StepsView />;
}
