import { batch, computed, signal } from '@preact/signals';
import type { RedactedStep, RedactedSteps } from '../../core/redaction/steps.ts';
import type { LogEntry } from '../../core/steps/steps.ts';
import { isFailure } from '../../core/steps/timeline.ts';
import { loadRedacted } from '../../services/items/load.ts';
import { loadItem } from '../../services/store/captures.ts';
import { gapsOfSteps } from '../document/Gaps.tsx';
import { stepSet } from '../document/stored.ts';

/** The panels show the set as it would leave, so a blurred word is seen to go from the sentences and the log. */
export const redacted = signal<RedactedSteps | undefined>(undefined);

export const steps = computed<readonly RedactedStep[]>(() => redacted.value?.steps ?? []);

export const pictureIds = computed(() => [
  ...new Set(steps.value.flatMap(({ pictureId }) => pictureId ?? [])),
]);

export const sentences = computed(() => new Map(steps.value.map(({ id, sentence }) => [id, sentence])));

/** Failures come first, and each part is in order of time. */
export const log = computed<readonly LogEntry[]>(
  () => redacted.value?.log.toSorted((a, b) => Number(isFailure(b)) - Number(isFailure(a))) ?? [],
);

const stepsByTime = computed(() => steps.value.toSorted((a, b) => a.at - b.at));

/** The last step that was taken by a time, wherever it has been moved in the list. */
export const stepAt = (time: number): RedactedStep | undefined =>
  stepsByTime.value.findLast(({ at }) => at <= time);

export const failingStepIds = computed(
  () => new Set(log.value.filter(isFailure).map(({ at }) => stepAt(at)?.id)),
);

/** Reads the set again if it has changed. The caller holds the document's lock. */
export async function reloadSteps(id: string): Promise<void> {
  const set = await loadItem(id);
  if (set?.kind !== 'steps' || set.revision === redacted.value?.revision) return;
  const loaded = await loadRedacted(id, 'list');
  if (loaded.kind !== 'steps') return;
  batch(() => {
    redacted.value = loaded.view;
    gapsOfSteps.value = loaded.view.gaps;
    stepSet.value = { ...set, revision: loaded.revision };
  });
}
