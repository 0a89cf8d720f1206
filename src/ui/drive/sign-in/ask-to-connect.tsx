import { signal } from '@preact/signals';
import { render } from 'preact';
import { ConnectDialog } from './ConnectDialog.tsx';

const isOpen = signal(false);

/** Shows the dialog. Resolves to true only if a sign-in that began in it succeeded while it was still open. */
export async function askToConnect(): Promise<boolean> {
  // A second click can arrive while this module loads.
  if (isOpen.value) return false;
  isOpen.value = true;
  const host = document.body.appendChild(document.createElement('div'));
  host.className = 'connect-dialog';
  const { promise: ended, resolve } = Promise.withResolvers<boolean>();
  const stopWatching = isOpen.subscribe((isStillOpen) => isStillOpen || resolve(false));
  render(<ConnectDialog isOpen={isOpen} onEnd={resolve} />, host);

  const isConnected = await ended;
  stopWatching();
  // Closing it, unlike removing it, gives the focus back to the button that was clicked.
  host.querySelector('dialog')?.close();
  render(null, host);
  host.remove();
  isOpen.value = false;
  return isConnected;
}
