import type { VNode } from 'preact';
import { isLinkOutdated } from '../../core/drive/record.ts';
import { signInMethod } from '../../services/drive/sign-in-method.ts';
import { ConnectDriveButton } from '../../ui/drive/ConnectDriveButton.tsx';
import { DriveMenu } from '../../ui/drive/DriveMenu.tsx';
import { audienceLabel, type DriveItem } from '../../ui/drive/item.ts';
import { NextStepButton } from '../../ui/drive/NextStepButton.tsx';
import { StateIcon } from '../../ui/drive/StateIcon.tsx';
import { settings } from '../../ui/state/settings.ts';
import { picture, whenSaved } from '../document/stored.ts';
import { getDriveLink } from './link.ts';
import { record, state } from './state.ts';
import './drive.css';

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

function Report({ item }: { item: DriveItem }): VNode {
  const { file, failure, upload } = item.record;
  const text = {
    unsaved: file ? 'Drive has an older picture.' : 'Not in Drive',
    saving: 'Saving to Drive…',
    saved: 'Saved to Drive!',
    deleting: 'Deleting from Drive…',
    failed: failure?.message,
    'link-outdated': undefined,
    disconnected: undefined,
  }[item.state];
  const isSaving = item.state === 'saving';
  return (
    <>
      {item.state !== 'disconnected' && <StateIcon state={item.state} />}
      {!isSaving && isLinkOutdated(item.record, item.revision) && (
        <span class="drive-older">Your link still shows the older picture.</span>
      )}
      {text && <span>{text}</span>}
      {item.state === 'saved' && <span class="drive-audience">{audienceLabel(file)}</span>}
      {item.state === 'disconnected' && <Disconnected />}
      {isSaving && upload?.progress && <progress aria-label="Sent so far" value={upload.progress} />}
      {/* A small upload is over too soon for a Cancel button to be more than a flicker. */}
      {(!isSaving || upload?.session) && <NextStepButton item={item} prepare={whenSaved} />}
    </>
  );
}

export function DriveStatus(): VNode {
  const capture = picture.value?.capture;
  const item = capture &&
    record.value &&
    state.value && { id: capture.id, revision: capture.revision, record: record.value, state: state.value };
  return (
    <div class="drive-status">
      <div class="drive-state" data-state={item?.state} aria-live="polite">
        {item && <Report item={item} />}
      </div>
      {item && (item.state !== 'disconnected' || item.record.file) && (
        <DriveMenu item={item} copy={getDriveLink} />
      )}
    </div>
  );
}
