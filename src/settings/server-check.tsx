import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { messageOf } from '../core/error-message.ts';
import './models.css';

const PATIENCE_MINUTES = 2;

interface ServerCheck {
  /** `work` gives what to say when it has succeeded. A new run ends the one before. */
  run(work: (signal: AbortSignal) => Promise<string>): Promise<void>;
  readonly outcome: VNode;
}

/** A request that a button in Settings makes, and the line that says how it went. */
export function useServerCheck(): ServerCheck {
  const said = useSignal({ text: '', failed: false });
  const running = useRef<AbortController | undefined>(undefined);

  const run: ServerCheck['run'] = async (work) => {
    running.current?.abort();
    const mine = new AbortController();
    running.current = mine;
    const timeout = AbortSignal.timeout(PATIENCE_MINUTES * 60_000);
    const late = `There was no answer in ${PATIENCE_MINUTES} minutes. Try again.`;
    said.value = { text: 'Asking…', failed: false };
    const result = await work(AbortSignal.any([mine.signal, timeout])).then(
      (text) => ({ text, failed: false }),
      (error) => ({ text: timeout.aborted ? late : messageOf(error), failed: true }),
    );
    if (!mine.signal.aborted) said.value = result;
  };

  const { text, failed } = said.value;
  return {
    run,
    outcome: (
      <p aria-live="polite" class={failed ? 'problems' : 'muted'}>
        {text}
      </p>
    ),
  };
}
