import { type Signal, useSignal } from '@preact/signals';
import { CircleAlert, CloudUpload, LoaderCircle } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { isConnectionActive } from '../../../core/drive/connection.ts';
import type { Audience } from '../../../core/drive/record.ts';
import { builtInWebMethod, signInMethod } from '../../../services/drive/sign-in-method.ts';
import { Button } from '../../components/Button.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import { announce } from '../../state/announce.ts';
import { policy, settings } from '../../state/settings.ts';
import { ClientIdField } from './ClientIdField.tsx';
import { useSignIn } from './useSignIn.ts';
import './connect-dialog.css';

const LINKS: Record<Audience, string> = {
  anyone: 'Anyone with the link will be able to view it.',
  organisation: 'People in your organisation will be able to view it.',
  private: 'The link will not be opened to others.',
};

function Explanation(): VNode {
  const { driveConnection, linkAudience, savesAutomatically } = settings.value;
  if (driveConnection)
    return <p>Google wants {driveConnection.email} to sign in again. Your link is copied right after.</p>;
  return (
    <>
      <p>
        Connect once. This then goes to your own Google Drive, and its link to your clipboard.{' '}
        {LINKS[linkAudience]}
      </p>
      <p class="muted">
        The extension sees only the files that it makes.
        {savesAutomatically && ' Later captures are saved there too, and shared only when you ask.'}
        {!signInMethod('') && !policy.value.googleClientId && ' This build needs a client ID of your own.'}
      </p>
    </>
  );
}

interface Props {
  isOpen: Signal<boolean>;
  /** Says whether to go on to the link. */
  onEnd(wantsLink: boolean): void;
}

/** Explains what a link needs and connects Drive. A build with no client id gets the steps to one. */
export function ConnectDialog({ isOpen, onEnd }: Props): VNode {
  const { driveConnection, googleClientId } = settings.value;
  const signIn = useSignIn(() => onEnd(true));
  const status = signIn.status.value;
  const usesOwnClient = useSignal(
    !policy.value.googleClientId && (googleClientId !== '' || !signInMethod('')),
  );
  const offersAnotherWay = signInMethod(googleClientId)?.kind === 'browser' && !usesOwnClient.value;

  // A sign-in in another tab is not a request for this link, which the user may have forgotten by then.
  const isActive = isConnectionActive(driveConnection);
  const wasInactive = useRef(false);
  wasInactive.current ||= !isActive;
  const isConnectedElsewhere =
    isActive && wasInactive.current && (status.phase === 'idle' || status.phase === 'failed');
  useEffect(() => {
    if (!isConnectedElsewhere) return;
    announce('Google Drive is connected. No link was made, so ask for it again when you want it.', 'notice');
    onEnd(false);
  }, [isConnectedElsewhere, onEnd]);

  function signInAnotherWay(): void {
    if (builtInWebMethod()) signIn.start(true);
    else usesOwnClient.value = true;
  }
  // A client id that was pasted during a wait for the browser's sign-in takes over from it.
  const connect = (): Promise<void> => signIn.start(googleClientId !== '');

  return (
    <Dialog
      title="Get a link with Google Drive"
      isOpen={isOpen}
      actions={
        <>
          {offersAnotherWay && <Button label="Sign in another way" onClick={signInAnotherWay} />}
          <Button
            label="Connect Google Drive"
            icon={CloudUpload}
            variant="primary"
            autofocus
            disabled={!signInMethod(googleClientId)}
            onClick={connect}
          />
        </>
      }
    >
      <Explanation />
      {usesOwnClient.value && <ClientIdField onEnter={connect} />}
      <div class="sign-in-status" data-phase={status.phase} aria-live="polite">
        {status.phase === 'waiting' && (
          <>
            <LoaderCircle size={16} class="spin" /> Waiting for Google’s sign-in…
          </>
        )}
        {status.phase === 'failed' && (
          <>
            <CircleAlert size={16} /> {status.message}
          </>
        )}
      </div>
    </Dialog>
  );
}
