import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { messageOf } from '../../core/error-message.ts';
import '../sections/models.css';

const TIMEOUT_MINUTES = 2;

interface ServerCheck {
  /** `work` returns the message to show on success. A new run aborts the previous one. */
  run(work: (signal: AbortSignal) => Promise<string>): Promise<void>;
  readonly outcome: VNode;
}

/** Runs a request for a button in Settings, and renders the line that shows its result. */
export function useServerCheck(): ServerCheck {
  const status = useSignal({ text: '', failed: false });
  const running = useRef<AbortController | undefined>(undefined);

  const run: ServerCheck['run'] = async (work) => {
    running.current?.abort();
    const controller = new AbortController();
    running.current = controller;
    const timeout = AbortSignal.timeout(TIMEOUT_MINUTES * 60_000);
    const timeoutMessage = `There was no answer in ${TIMEOUT_MINUTES} minutes. Try again.`;
    status.value = { text: 'Asking…', failed: false };
    const result = await work(AbortSignal.any([controller.signal, timeout])).then(
      (text) => ({ text, failed: false }),
      (error) => ({ text: timeout.aborted ? timeoutMessage : messageOf(error), failed: true }),
    );
    if (!controller.signal.aborted) status.value = result;
  };

  const { text, failed } = status.value;
  return {
    run,
    outcome: (
      <p aria-live="polite" class={failed ? 'problems' : 'muted'}>
        {text}
      </p>
    ),
  };
}
