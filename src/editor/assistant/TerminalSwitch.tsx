import { type Signal, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { describeHost, requestHostPermission } from '../../services/agent/host.ts';
import { Checkbox } from '../../ui/components/Checkbox.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { changeSettings, settings } from '../../ui/state/settings.ts';
import { type TerminalReading, terminalForContext } from './terminal-notes.ts';

/** The Terminal part of What Is Sent. While it is on, `reading` holds the shell's notes or why there are none. */
export function TerminalSwitch({ reading }: { reading: Signal<TerminalReading> }): VNode {
  const { sendsTerminal, aiDisabled } = settings.value;
  const isAsking = useSignal(false);

  useEffect(() => {
    async function read(): Promise<void> {
      reading.value = await terminalForContext();
    }
    void read();
    // The user may come back from running a command, or from connecting.
    addEventListener('focus', read);
    return () => removeEventListener('focus', read);
  }, [sendsTerminal]);

  async function setSent(isSent: boolean): Promise<void> {
    isAsking.value = isSent;
    try {
      if (!isSent || (await requestHostPermission())) await changeSettings({ sendsTerminal: isSent });
      else reading.value = { problem: describeHost('permission') };
    } finally {
      isAsking.value = false;
    }
  }

  const problem = aiDisabled ? describeHost('policy') : reading.value.problem;
  return (
    <>
      <Checkbox
        label="Terminal"
        checked={sendsTerminal || isAsking.value}
        disabled={aiDisabled}
        onChange={(isSent) => setSent(isSent).catch(announceFailure)}
      />
      {problem && (
        <p class="muted" role="status">
          {problem}
        </p>
      )}
    </>
  );
}
