import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { KEPT_DAYS } from '../../core/agent/sent-capture.ts';
import { counted } from '../../core/format.ts';
import { describeHost, type HostState, hostState, requestHostPermission } from '../../services/agent/host.ts';
import { callAgent } from '../../services/messages/agent-calls.ts';
import { HostStatus } from '../../ui/agent/HostStatus.tsx';
import { Button } from '../../ui/components/Button.tsx';
import { announce, announceFailure } from '../../ui/state/announce.ts';
import { settings } from '../../ui/state/settings.ts';
import { LockNote } from '../fields/Lockable.tsx';
import { Fold } from './Fold.tsx';

const host = signal<HostState | undefined>(undefined);
const sent = signal({ copies: 0, outdated: 0 });

async function refresh(): Promise<void> {
  host.value = await hostState();
  sent.value = await callAgent('countCopies');
}

async function check(): Promise<void> {
  if (host.value === 'permission') await requestHostPermission();
  await refresh();
  if (host.value) announce(describeHost(host.value), host.value === 'connected' ? 'done' : 'notice');
}

async function withdrawAll(): Promise<void> {
  await callAgent('withdrawAll').finally(refresh);
  announce('Withdrawn. An agent keeps what it has already read.');
}

export function AgentSection(): VNode {
  const [state, { copies, outdated }] = [host.value, sent.value];
  useEffect(() => {
    refresh();
    // The user comes back from the terminal.
    addEventListener('focus', refresh);
    return () => removeEventListener('focus', refresh);
  }, []);
  return (
    <Fold
      id="agents"
      title="Coding agents"
      hint="Claude Code, Cursor, Codex and others"
      isInUse={copies > 0 || state === 'connected'}
    >
      {settings.value.aiDisabled ? (
        <LockNote text="Under your organisation’s policy, nothing goes to an agent or is read from the terminal." />
      ) : (
        <div class="field">
          {state && <HostStatus state={state} />}
          <div class="hint">
            Send to Agent, in the editor’s More menu, hands a capture to Claude Code, Cursor, Codex or another
            MCP client on this computer. An agent can read only what you sent, for {KEPT_DAYS} days.
          </div>
          {state && state !== 'connected' && (
            <div>
              <Button
                label={state === 'permission' ? 'Allow Companion' : 'Check Again'}
                onClick={() => check().catch(announceFailure)}
              />
            </div>
          )}
        </div>
      )}
      {copies > 0 && (
        <div class="field">
          <div>Agents can read {counted(copies, 'item')}.</div>
          {outdated > 0 && (
            <div class="problems">
              {counted(outdated, 'item')} could not be replaced or withdrawn yet, and may show what you have
              since hidden or deleted. This is tried again until it works.
            </div>
          )}
          <div>
            <Button label="Withdraw All" onClick={() => withdrawAll().catch(announceFailure)} />
          </div>
        </div>
      )}
    </Fold>
  );
}
