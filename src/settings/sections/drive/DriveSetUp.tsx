import { Copy } from 'lucide-preact';
import type { VNode } from 'preact';
import { signInMethod } from '../../../services/drive/sign-in-method.ts';
import { copyText } from '../../../ui/actions/copy-text.ts';
import { Button } from '../../../ui/components/Button.tsx';
import { settings } from '../../../ui/state/settings.ts';

function ConsoleLink({ path, children }: { path: string; children: string }): VNode {
  return (
    <a href={`https://console.cloud.google.com/${path}`} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}

/** The steps to a client id. They are folded away when the build has one, or the user is connected. */
export function DriveSetUp(): VNode {
  const redirect = chrome.identity.getRedirectURL();
  return (
    <details class="drive-set-up" open={!settings.value.driveConnection && !signInMethod('')}>
      <summary>How to get a client ID (free, and needed only once)</summary>
      <ol>
        <li>
          <ConsoleLink path="projectcreate">Create a Google Cloud project</ConsoleLink> with any name.
        </li>
        <li>
          <ConsoleLink path="apis/library/drive.googleapis.com">Enable the Google Drive API</ConsoleLink> in
          it.
        </li>
        <li>
          <ConsoleLink path="auth/overview">Set up the consent screen</ConsoleLink>. Under Audience, publish
          the app, or add yourself as a test user and sign in again each week.
        </li>
        <li>
          <ConsoleLink path="auth/clients/create">Create a client</ConsoleLink> of type Web application, with
          this authorised redirect URI:
          <div class="redirect">
            <code>{redirect}</code>
            <Button label="Copy redirect address" icon={Copy} iconOnly onClick={() => copyText(redirect)} />
          </div>
        </li>
        <li>Paste its client ID below, then connect. The client secret is not needed.</li>
      </ol>
    </details>
  );
}
