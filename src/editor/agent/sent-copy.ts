import { callAgent } from '../../services/messages/agent-calls.ts';
import { onChange } from '../../services/store/changes.ts';
import { announce } from '../../ui/state/announce.ts';
import { captureId } from '../document/stored.ts';

export async function withdraw(id: string): Promise<void> {
  announce('Withdrawing…', 'busy');
  await callAgent('withdraw', { captureId: id });
  announce('Withdrawn. An agent keeps what it has already read.');
}

/** Wakes the worker after each change to the open item, and warns if a sent copy could not follow it. */
export function watchSentCopy(): void {
  for (const topic of ['capture', 'transcript'] as const)
    onChange(topic, (id) => {
      if (id !== captureId.value) return;
      callAgent('update', { captureId: id }).then(
        (problem) => problem && announce(problem, 'failure'),
        () => undefined,
      );
    });
}
