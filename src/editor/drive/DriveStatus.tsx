import { CircleAlert, CloudCheck, LoaderCircle, TriangleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import { signInMethod } from '../../services/drive/sign-in-method.ts';
import { Button } from '../../ui/Button.tsx';
import { ConnectDriveButton } from '../../ui/ConnectDriveButton.tsx';
import { settings } from '../../ui/settings.ts';
import { updateLink } from './link.ts';
import { record, retry, state } from './state.ts';
import './drive.css';

const AUDIENCES = { anyone: 'Anyone with the link', private: 'Private' };

function Disconnected(): VNode {
  const { driveConnection, googleClientId } = settings.value;
  const openSteps = (): Promise<void> => chrome.runtime.openOptionsPage();
  return (
    <>
      {driveConnection && <span>Google wants you to sign in again.</span>}
      <ConnectDriveButton onClick={signInMethod(googleClientId) ? undefined : openSteps} />
    </>
  );
}

const VIEWS = {
  disconnected: Disconnected,
  saving: (): VNode => (
    <>
      <LoaderCircle size={16} class="spin" />
      <span>Saving to Drive…</span>
    </>
  ),
  saved: (): VNode => (
    <>
      <CloudCheck size={16} />
      <span>Saved to Drive!</span>
      <span class="drive-audience">{AUDIENCES[record.value?.file?.audience ?? 'private']}</span>
    </>
  ),
  'link-outdated': (): VNode => (
    <>
      <TriangleAlert size={16} />
      <span>Your link still shows the older picture.</span>
      <Button label="Update Link" onClick={updateLink} />
    </>
  ),
  failed: (): VNode => (
    <>
      <CircleAlert size={16} />
      <span>{record.value?.failure?.message}</span>
      <Button label="Retry" onClick={retry} />
    </>
  ),
};

export function DriveStatus(): VNode {
  const View = state.value && VIEWS[state.value];
  return (
    <div class="drive-status" data-state={state.value} aria-live="polite">
      {View && <View />}
    </div>
  );
}
