import { batch, computed, signal } from '@preact/signals';
import { Semaphore } from '../../core/async/semaphore.ts';
import type { Capture, Clip, Item, StepSet } from '../../core/capture/capture.ts';
import { applyEdit, type Edit } from '../../core/capture/edit.ts';
import { messageOf } from '../../core/error-message.ts';
import type { PageText } from '../../core/text/page-text.ts';
import { callBackground, wakeWorkerFor } from '../../services/messages/background-calls.ts';
import type { Picture } from '../../services/render/picture.ts';
import { addCapture, loadItem, saveEdits } from '../../services/store/captures.ts';
import type { UnstoredCapture } from '../../services/store/unstored-captures.ts';

/** The picture as the store last held it. */
export const stored = signal<Picture | undefined>(undefined);
const unsaved = signal<readonly Edit[]>([]);

/** What is known of the open picture's text so far. */
export const pageText = signal<PageText | undefined>(undefined);

/** Why the latest edits are not in the store. They stay on screen and in exports. */
export const saveProblem = signal<string | undefined>(undefined);

/** The open capture, if the store has refused even that. It then exists only in this tab. */
export const unstored = signal<UnstoredCapture | undefined>(undefined);

const withEdits = (capture: Capture, edits: readonly Edit[]): Capture => ({
  ...edits.reduce(applyEdit, capture),
  revision: capture.revision + edits.length,
});

/** The open picture with every finished edit, saved or not. This is what exits export. */
export const picture = computed<Picture | undefined>(() => {
  if (!stored.value) return undefined;
  const capture = withEdits(stored.value.capture, unsaved.value);
  // Only a background depends on the text, so its arrival repaints no other picture.
  return { ...stored.value, capture, ...(capture.background && { pageText: pageText.value }) };
});

/** The open set of steps, as the store last held it. `picture` is then that of the chosen step. */
export const stepSet = signal<StepSet | undefined>(undefined);

/** The open clip with every finished edit. */
export const currentClip = computed<Clip | undefined>(() =>
  picture.value?.capture.kind === 'clip' ? picture.value.capture : undefined,
);

/** What is open as the library lists it, which is also what is shared and talked about. */
export const item = computed<Item | undefined>(() => stepSet.value ?? picture.value?.capture);

/** The id of `item`. */
export const captureId = computed<string | undefined>(() => item.value?.id);

export const sourceId = computed<string | undefined>(() => picture.value?.capture.source.id);

/**
 * Reads and writes take turns, so that an edit is never counted as both stored and unsaved. A Web Lock would put
 * a round trip to the browser between a gesture and its storage.
 */
export const documentLock = new Semaphore(1);

export const whatIsUnsaved = (): string => (unstored.value ? 'The capture' : 'Your latest edits');

async function writeUnsaved(): Promise<void> {
  const [before, edits] = [stored.value, unsaved.value];
  if (!before || (edits.length === 0 && !unstored.value)) return;
  try {
    if (unstored.value) {
      const { capture, blob, pageText: text } = unstored.value;
      await addCapture(capture, { blob }, text);
      unstored.value = undefined;
    }
    const saved = await saveEdits(before.capture, edits);
    const expected = withEdits(before.capture, edits);
    batch(() => {
      // Our own copy keeps its shapes' identity, and with it the painter's caches.
      stored.value = { ...before, capture: saved.revision === expected.revision ? expected : saved };
      unsaved.value = unsaved.value.slice(edits.length);
      saveProblem.value = undefined;
    });
  } catch (error) {
    saveProblem.value = messageOf(error);
    throw new Error(`${whatIsUnsaved()} could not be stored. ${messageOf(error)}`);
  }
}

/** Resolves once every finished edit is in the store, and rejects if that fails. */
export const whenSaved = (): Promise<void> => documentLock.run(writeUnsaved);

/** The open set of steps once every finished edit, to its list or to a picture, is stored and counted in its revision. */
export const savedStepSet = (): Promise<StepSet> =>
  documentLock.run(async () => {
    await writeUnsaved();
    const saved = stepSet.value && (await loadItem(stepSet.value.id));
    if (saved?.kind !== 'steps') throw new Error('These steps have been deleted.');
    if (saved.revision !== stepSet.value?.revision) stepSet.value = saved;
    return saved;
  });

/** Shows another picture. Every finished edit is first stored with the picture that it was made on. */
export const replacePicture = (load: () => Promise<Picture | undefined>): Promise<void> =>
  documentLock.run(async () => {
    let next: Picture | undefined;
    do {
      await writeUnsaved();
      next = await load();
    } while (unsaved.value.length > 0);
    stored.value = next;
  });

export function save(edit: Edit): void {
  if (!stored.value) return;
  unsaved.value = [...unsaved.value, edit];
  const { id } = stepSet.value ?? stored.value.capture;
  wakeWorkerFor(id);
  // A failure shows through `saveProblem`.
  whenSaved().catch(() => undefined);
}

// A page's transactions are aborted when it is closed or reloaded, so the worker finishes what is left.
addEventListener('pagehide', () => {
  const [capture, edits] = [stored.value?.capture, unsaved.value];
  if (!capture || edits.length === 0) return;
  // This page is gone before any answer comes.
  callBackground('saveLeftEdits', { captureId: capture.id, sourceId: capture.source.id, edits }).catch(
    () => undefined,
  );
});
