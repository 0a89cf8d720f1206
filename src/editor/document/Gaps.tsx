import { computed, signal } from '@preact/signals';
import { Info, X } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Gap } from '../../core/gaps/gap.ts';
import { callBackground } from '../../services/messages/background-calls.ts';
import { Button } from '../../ui/components/Button.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { item, stepSet } from './stored.ts';

/** The tab that was just captured in part, which the user can go back to and scroll by hand. */
export const partialPageTabId = signal<number | undefined>(undefined);

/** A set's gaps come from its view, which also has those that earlier releases stored. */
export const gapsOfSteps = signal<readonly Gap[]>([]);

const gaps = computed(() => (stepSet.value ? gapsOfSteps.value : (item.value?.gaps ?? [])));
const dismissed = signal('');

/** Most items are whole, so the wording loads with the first gap. */
const wording = signal<typeof import('../../core/gaps/describe.ts') | undefined>(undefined);
gaps.subscribe(({ length }) => {
  if (length === 0) return;
  import('../../core/gaps/describe.ts').then((loaded) => {
    wording.value = loaded;
  }, announceFailure);
});

/** Says what the open item lacks, and what to do about it. It comes back each time that the item is opened. */
export function Gaps(): VNode | null {
  const tabId = partialPageTabId.value;
  const text = wording.value?.adviceOn(gaps.value, { offersScrolling: tabId !== undefined });
  if (!text || text === dismissed.value) return null;
  return (
    <div class="banner gaps">
      <Info size={16} />
      <span>{text}</span>
      {tabId !== undefined && (
        <Button
          label="Scroll It Yourself"
          onClick={() => callBackground('startScrollCapture', { tabId }).catch(announceFailure)}
        />
      )}
      <Button
        label="Dismiss"
        icon={X}
        iconOnly
        variant="quiet"
        onClick={() => {
          dismissed.value = text;
        }}
      />
    </div>
  );
}
