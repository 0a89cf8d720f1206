import { computed, effect, signal, untracked } from '@preact/signals';
import { loadBitmap, type Picture } from '../../services/render/picture.ts';
import { loadCapture } from '../../services/store/captures.ts';
import { onChange } from '../../services/store/changes.ts';
import { announceFailure } from '../../ui/state/announce.ts';
import { select } from '../document/selection.ts';
import { replacePicture, stored } from '../document/stored.ts';
import { cancelGesture } from '../tools/gesture.ts';
import { finishTyping } from '../tools/typing.ts';
import { steps } from './state.ts';

export const chosenId = signal<string | undefined>(undefined);

export const chosenStep = computed(
  () => steps.value.find(({ id }) => id === chosenId.value) ?? steps.value[0],
);

const pictureId = computed(() => chosenStep.value?.pictureId);

/** Chooses a step that shows the picture, unless the chosen one does. */
export function revealPicture(id: string): void {
  if (pictureId.value !== id)
    chosenId.value = steps.value.find((step) => step.pictureId === id)?.id ?? chosenId.value;
}

async function loadChosenPicture(): Promise<Picture | undefined> {
  const [shown, id] = [stored.peek(), pictureId.peek()];
  const capture = id === undefined ? undefined : await loadCapture(id);
  if (!capture) return undefined;
  if (!shown || shown.capture.source.id !== capture.source.id)
    return { capture, bitmap: await loadBitmap(capture) };
  const isSame = shown.capture.id === id && shown.capture.revision === capture.revision;
  return isSame ? shown : { capture, bitmap: shown.bitmap };
}

/** Keeps the canvas on the chosen step's picture. */
export function followChosenPicture(): void {
  const refresh = (): void => void replacePicture(loadChosenPicture).catch(announceFailure);
  effect(() => {
    const id = pictureId.value;
    untracked(() => {
      cancelGesture();
      finishTyping();
      select([]);
      refresh();
    });
    return onChange('capture', (changedId) => changedId === id && refresh());
  });
}
