import type { VNode } from 'preact';
import { callDrive } from '../../services/messages/drive-calls.ts';
import { Button } from '../components/Button.tsx';
import { announceFailure } from '../state/announce.ts';
import type { DriveItem } from './item.ts';

type Step = readonly [label: string, call: 'retry' | 'resume' | 'cancel' | 'sendHere' | 'updateLink'];

function stepFor({ state, record }: DriveItem): Step | undefined {
  if (state === 'unsaved') return ['Save to Drive', 'retry'];
  if (state === 'link-outdated') return ['Update Link', 'updateLink'];
  if (state === 'saving') return ['Cancel', 'cancel'];
  if (state !== 'failed') return undefined;
  if (record.failure?.remedy === 'consent') return ['Save Anyway', 'retry'];
  return record.failure?.remedy === 'account' ? ['Send to This Account', 'sendHere'] : ['Retry', 'resume'];
}

interface Props {
  item: DriveItem;
  /** Awaited first, so that the outbox sees what the user sees. */
  prepare?(): Promise<void>;
}

/** The one button that an item's state calls for. */
export function NextStepButton({ item, prepare }: Props): VNode | null {
  const step = stepFor(item);
  if (!step) return null;
  const [label, call] = step;
  const take = async (): Promise<void> => {
    await prepare?.();
    await callDrive(call, { captureId: item.id, revision: item.revision });
  };
  // The key keeps the focus from passing to a button with the opposite meaning.
  return <Button key={label} label={label} onClick={() => take().catch(announceFailure)} />;
}
