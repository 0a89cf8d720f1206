import { useSignal } from '@preact/signals';
import { Copy } from 'lucide-preact';
import type { VNode } from 'preact';
import { Button } from '../../components/Button.tsx';
import './client-id-steps.css';

function ConsoleLink({ path, children }: { path: string; children: string }): VNode {
  return (
    <a href={`https://console.cloud.google.com/${path}`} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}

/** It has a status of its own, because a modal dialog covers the page's toast. */
function RedirectAddress(): VNode {
  const address = chrome.identity.getRedirectURL();
  const status = useSignal('');
  async function copy(): Promise<void> {
    status.value = await navigator.clipboard.writeText(address).then(
      () => 'Copied!',
      () => 'The clipboard refused it. Select the address and copy it.',
    );
  }
  return (
    <div class="redirect">
      <code>{address}</code>
      <Button label="Copy redirect address" icon={Copy} iconOnly onClick={copy} />
      <span class="muted" aria-live="polite">
        {status}
      </span>
    </div>
  );
}

/** The steps to an OAuth client of the user's own. The field for its id goes below them. */
export function ClientIdSteps({ isOpen }: { isOpen: boolean }): VNode {
  return (
    <details class="client-id-steps" open={isOpen}>
      <summary>How to get a client ID (free, and needed only once)</summary>
      <ol>
        <li>
          <ConsoleLink path="projectcreate">Create a Google Cloud project</ConsoleLink>, and{' '}
          <ConsoleLink path="apis/library/drive.googleapis.com">enable the Google Drive API</ConsoleLink>.
        </li>
        <li>
          <ConsoleLink path="auth/audience">Add yourself as a test user</ConsoleLink>, after naming the app
          when Google asks. Test users sign in again each week. Publishing the app ends that, but needs a home
          page and a privacy policy.
        </li>
        <li>
          <ConsoleLink path="auth/clients/create">Create a client</ConsoleLink> of type Web application, with
          this redirect URI:
          <RedirectAddress />
        </li>
        <li>Paste its client ID below, then connect. The client secret is not needed.</li>
      </ol>
    </details>
  );
}
