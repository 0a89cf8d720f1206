import { CircleAlert, CircleCheck } from 'lucide-preact';
import type { VNode } from 'preact';
import { isConnectionActive } from '../../../core/drive/connection.ts';
import { signInMethod } from '../../../services/drive/sign-in-method.ts';
import { callDrive } from '../../../services/messages/drive-calls.ts';
import { Button } from '../../../ui/components/Button.tsx';
import { ConnectDriveButton } from '../../../ui/drive/ConnectDriveButton.tsx';
import { ClientIdSteps } from '../../../ui/drive/sign-in/ClientIdSteps.tsx';
import { announce, announceFailure } from '../../../ui/state/announce.ts';
import { settings } from '../../../ui/state/settings.ts';
import { TextSetting } from '../../fields/TextSetting.tsx';
import { Section } from '../Section.tsx';
import { DriveChoices } from './DriveChoices.tsx';
import { DriveStrandedJobs } from './DriveStrandedJobs.tsx';
import './drive.css';

async function disconnect(): Promise<void> {
  if (await callDrive('disconnect')) announce('Disconnected. Your files stay in Drive.');
  else
    announce(
      'Disconnected here, but Google did not confirm it. Check myaccount.google.com/connections.',
      'notice',
    );
}

export function DriveSection(): VNode {
  const connection = settings.value.driveConnection;
  return (
    <Section id="drive" title="Google Drive">
      <p class="muted">
        Captures are saved privately to one folder, and shared only when you ask for a link. The extension
        cannot see the rest of your Drive.
      </p>
      <ClientIdSteps isOpen={!connection && !signInMethod('')} />
      <TextSetting
        name="googleClientId"
        label="Google client ID"
        placeholder="Ends in .apps.googleusercontent.com"
      />
      <div class="drive-account">
        {connection && (
          <p class={connection.hasLapsed ? 'lapsed' : 'live'}>
            {connection.hasLapsed ? <CircleAlert size={18} /> : <CircleCheck size={18} />}
            {connection.hasLapsed
              ? `Google wants ${connection.email} to sign in again`
              : `Connected as ${connection.email}`}
          </p>
        )}
        {!isConnectionActive(connection) && <ConnectDriveButton variant="primary" />}
        {connection && <Button label="Disconnect" onClick={() => disconnect().catch(announceFailure)} />}
      </div>
      {isConnectionActive(connection) && <DriveStrandedJobs account={connection.email} />}
      <DriveChoices />
    </Section>
  );
}
