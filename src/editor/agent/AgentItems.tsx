import { useSignal } from '@preact/signals';
import { Bot, Undo2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { callAgent } from '../../services/messages/agent-calls.ts';
import { MenuItem } from '../../ui/components/Menu.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { captureId } from '../document/stored.ts';
import { withdraw } from './sent-copy.ts';

export const askToSend = (): Promise<void> =>
  import('./SendDialog.tsx').then(({ showSendDialog }) => showSendDialog()).catch(announceFailure);

/** The items for coding agents in the More menu. */
export function AgentItems(): VNode {
  const [id, isSent] = [captureId.value, useSignal(false)];
  useEffect(() => {
    if (!id) return;
    callAgent('isSent', { captureId: id }).then((answer) => {
      isSent.value = answer;
    });
  }, [id]);
  return (
    <>
      <MenuItem label="Send to Agent" icon={Bot} shortcut="Shift+A" disabled={!id} run={askToSend} />
      {id && isSent.value && <MenuItem label="Withdraw from Agent" icon={Undo2} run={() => withdraw(id)} />}
    </>
  );
}
