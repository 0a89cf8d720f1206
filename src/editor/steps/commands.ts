import { applyEdit, diffMarks, type Edit } from '../../core/capture/edit.ts';
import type { LogEntry, Step, StepList } from '../../core/steps/steps.ts';
import { loadCapture, saveEdits } from '../../services/store/captures.ts';
import { deleteStepPicture } from '../../services/store/delete-step-picture.ts';
import { appendLog, changeStepList, dropLogEntries } from '../../services/store/steps.ts';
import { announce } from '../../ui/state/announce.ts';
import { stepSet } from '../document/stored.ts';
import { chosenId } from './chosen.ts';
import { type Command, perform } from './history.ts';
import { reloadSteps, steps } from './state.ts';

function openSetId(): string {
  if (!stepSet.value) throw new Error('No steps are open.');
  return stepSet.value.id;
}

/** A change to the list. It names only what it touches, so that steps recorded meanwhile survive an undo. */
type ListChange = (list: StepList) => { list: StepList; undo: ListChange; chooses?: string };

const changeList =
  (change: ListChange): Command =>
  async () => {
    let outcome: ReturnType<ListChange> | undefined;
    await changeStepList(openSetId(), (list) => {
      outcome = change(list);
      return outcome.list;
    });
    await reloadSteps(openSetId());
    if (outcome?.chooses) chosenId.value = outcome.chooses;
    return changeList(outcome?.undo ?? change);
  };

function withField(field: 'title' | 'expected' | 'actual', text: string): ListChange {
  return (list) => ({ list: { ...list, [field]: text }, undo: withField(field, list[field]) });
}

interface Placed {
  readonly step: Step;
  readonly index: number;
}

/** Takes a step out of the list, and puts back what `place` makes of it. This rewords, moves, deletes and restores. */
function withStep(id: string, place: (found: Placed | undefined) => Placed | undefined): ListChange {
  return (list) => {
    const index = list.steps.findIndex((step) => step.id === id);
    const step = list.steps[index];
    const found = step && { step, index };
    const placed = place(found);
    const others = list.steps.filter((other) => other !== step);
    const changed = placed ? others.toSpliced(Math.max(placed.index, 0), 0, placed.step) : others;
    const chosen = placed?.step ?? changed[index] ?? changed.at(-1);
    return { list: { ...list, steps: changed }, undo: withStep(id, () => found), chooses: chosen?.id };
  };
}

export const setField = (...change: Parameters<typeof withField>): Promise<void> =>
  perform(changeList(withField(...change)));

/** Without a wording, the step goes back to its recorded sentence. */
export function rewordStep(id: string, wording: string | undefined): Promise<void> {
  const reword = withStep(id, (found) => found && { ...found, step: { ...found.step, wording } });
  // The typing may have been ended by a click on another step, which stays chosen.
  return perform(changeList((list) => ({ ...reword(list), chooses: undefined })));
}

export const moveStep = (id: string, to: (index: number) => number): Promise<void> =>
  perform(changeList(withStep(id, (found) => found && { ...found, index: to(found.index) })));

function deleting(id: string): Command {
  return async () => {
    const pictureId = steps.value.find((step) => step.id === id)?.pictureId;
    const restoreStep = await changeList(withStep(id, () => undefined))();
    const restorePicture = pictureId ? await deleteStepPicture(openSetId(), pictureId) : undefined;
    announce('The step was deleted. Undo brings it back.');
    return async () => {
      await restorePicture?.();
      await restoreStep();
      return deleting(id);
    };
  };
}

export const deleteStep = (id: string): Promise<void> => perform(deleting(id));

function dropping(id: string): Command {
  const restoring =
    (entries: readonly LogEntry[]): Command =>
    async () => {
      await appendLog(openSetId(), entries);
      return dropping(id);
    };
  return async () => restoring(await dropLogEntries(openSetId(), [id]));
}

export const dropEntry = (id: string): Promise<void> => perform(dropping(id));

/** Edits a step's picture in the store, whether or not it is on screen. */
export function editPicture(id: string, edit: Edit): Command {
  return async () => {
    const before = await loadCapture(id);
    if (!before) throw new Error('The picture of this step has been deleted.');
    await saveEdits(before, [edit]);
    return editPicture(id, diffMarks(applyEdit(before, edit), before));
  };
}
