// Arranging gives the capture a new source image, which an edit cannot express, so it keeps its own undo steps.

import { signal } from '@preact/signals';
import type { Capture } from '../../core/capture/capture.ts';
import { diffMarks, isEmptyEdit } from '../../core/capture/edit.ts';
import type { History } from '../../core/capture/history.ts';
import { type Draft, rearranged } from '../../services/combine/rearrange.ts';
import { wakeWorkerFor } from '../../services/messages/background-calls.ts';
import { loadSourceState, replaceSource, type SourceState } from '../../services/store/replace-source.ts';
import { announceFailure } from '../../ui/state/announce.ts';
import { forgetRedo, sourceHistory } from '../document/editing.ts';
import { documentLock, picture, whenSaved } from '../document/stored.ts';

interface Step {
  readonly from: Capture;
  readonly to: SourceState;
}

const steps = signal<Record<keyof History, readonly Step[]>>({ undo: [], redo: [] });

/** A step is void once anything else has changed the picture, as taking it would drop that change. */
const startsAt = (step: Step | undefined, capture: Capture | undefined): step is Step =>
  Boolean(step && step.from.source.id === capture?.source.id && isEmptyEdit(diffMarks(step.from, capture)));

async function withStoredState(use: (state: SourceState) => Promise<void>): Promise<void> {
  await whenSaved();
  const id = picture.value?.capture.id;
  if (!id) return;
  wakeWorkerFor(id);
  await documentLock.run(async () => use(await loadSourceState(id)));
}

async function takeStep(direction: keyof History, current: SourceState): Promise<void> {
  const step = steps.value[direction].at(-1);
  if (!startsAt(step, current.capture)) return;
  await replaceSource(current.capture, step.to);
  const opposite = direction === 'undo' ? 'redo' : 'undo';
  steps.value = {
    ...steps.value,
    [direction]: steps.value[direction].slice(0, -1),
    [opposite]: [...steps.value[opposite], { from: step.to.capture, to: current }],
  };
}

/** `sourceId` is the image that the draft's boxes refer to. */
export const arrange = (sourceId: string, draft: Draft): Promise<void> =>
  withStoredState(async (before) => {
    if (before.capture.source.id !== sourceId) throw new Error('The picture changed meanwhile. Try again.');
    const after = await rearranged(before, draft);
    await replaceSource(before.capture, after);
    forgetRedo();
    steps.value = { undo: [...steps.value.undo, { from: after.capture, to: before }], redo: [] };
    sourceHistory.value = {
      canStep: (direction) => startsAt(steps.value[direction].at(-1), picture.value?.capture),
      step: (direction) => void withStoredState((state) => takeStep(direction, state)).catch(announceFailure),
    };
  });
