import { type ReadonlySignal, useSignal } from '@preact/signals';
import { useEffect, useRef } from 'preact/hooks';
import { messageOf } from '../../../core/error-message.ts';
import { callDrive } from '../../../services/messages/drive-calls.ts';

type SignInStatus =
  | { readonly phase: 'idle' | 'connected' }
  | { readonly phase: 'waiting'; readonly skipsBrowser: boolean }
  | { readonly phase: 'failed'; readonly message: string };

interface SignIn {
  readonly status: ReadonlySignal<SignInStatus>;
  start(skipsBrowser: boolean): Promise<void>;
}

/** Runs sign-ins for a component. One that is still waiting is abandoned with the component. */
export function useSignIn(onConnected: () => void): SignIn {
  const status = useSignal<SignInStatus>({ phase: 'idle' });
  const latest = useRef(0);

  useEffect(
    () => () => {
      // If the worker has stopped, so has the sign-in.
      if (status.value.phase === 'waiting') callDrive('abandonSignIn').catch(() => undefined);
    },
    [status],
  );

  async function start(skipsBrowser: boolean): Promise<void> {
    const before = status.value;
    // The only way out of a wait is from the browser's sign-in to the web flow.
    if (before.phase === 'waiting' && (before.skipsBrowser || !skipsBrowser)) return;
    const attempt = ++latest.current;
    status.value = { phase: 'waiting', skipsBrowser };
    const outcome = await callDrive('connect', { skipsBrowser }).then(
      (): SignInStatus => ({ phase: 'connected' }),
      (error: unknown): SignInStatus => ({ phase: 'failed', message: messageOf(error) }),
    );
    // An earlier attempt can still succeed, if it had gone on to the web flow by itself.
    if (attempt !== latest.current && outcome.phase === 'failed') return;
    status.value = outcome;
    if (outcome.phase === 'connected') onConnected();
  }

  return { status, start };
}
