import { messageOf } from '../../core/error-message.ts';
import { hostState } from '../../services/agent/host.ts';
import type { SentCopy } from '../../services/agent/sent-copies.ts';
import { loadSentCopy, sentIds } from '../../services/agent/sent-copies.ts';
import type { AgentCalls } from '../../services/messages/agent-calls.ts';
import { serve } from '../../services/messages/channel.ts';
import { onSettingsChange } from '../../services/settings/storage.ts';
import { onChange } from '../../services/store/changes.ts';
import { RETRY_ALARM, sendCopy, updateAllCopies, updateCopy, updateQuietly, withdrawCopy } from './copies.ts';

const mayBeReadable = (copy?: SentCopy): boolean =>
  copy !== undefined && (!copy.isWithdrawn || copy.problem !== undefined);

export function serveAgent(): void {
  serve<AgentCalls>('agent', {
    send: sendCopy,
    update: ({ captureId }) => updateCopy(captureId).then(() => undefined, messageOf),
    withdraw: ({ captureId }) => withdrawCopy(captureId),
    withdrawAll: async () => void (await Promise.all((await sentIds()).map(withdrawCopy))),
    isSent: async ({ captureId }) => mayBeReadable(await loadSentCopy(captureId)),
    async countCopies() {
      await updateAllCopies();
      const copies = (await Promise.all((await sentIds()).map(loadSentCopy))).filter(mayBeReadable);
      if (copies.length > 0 && (await hostState()) === 'missing') return { copies: 0, outdated: 0 };
      return { copies: copies.length, outdated: copies.filter((copy) => copy?.problem).length };
    },
  });
  for (const topic of ['capture', 'entry', 'transcript'] as const) onChange(topic, updateQuietly);
  onSettingsChange(updateAllCopies);
  chrome.alarms.onAlarm.addListener(({ name }) => name === RETRY_ALARM && updateAllCopies());
  // A change may have been stored while no worker was running.
  updateAllCopies();
}
