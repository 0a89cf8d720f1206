import type { VNode } from 'preact';
import { accessLabel } from '../../core/drive/access.ts';
import { isLinkOutdated } from '../../core/drive/record.ts';
import { signInMethod } from '../../services/drive/sign-in-method.ts';
import { ConnectDriveButton } from '../../ui/drive/ConnectDriveButton.tsx';
import { DriveMenu } from '../../ui/drive/DriveMenu.tsx';
import { DriveWarning, warningOf } from '../../ui/drive/DriveWarning.tsx';
import type { DriveItem } from '../../ui/drive/item.ts';
import { NextStepButton } from '../../ui/drive/NextStepButton.tsx';
import { StateIcon } from '../../ui/drive/StateIcon.tsx';
import { useAccessCheck } from '../../ui/drive/use-access-check.ts';
import { settings } from '../../ui/state/settings.ts';
import { item as openItem, stepSet, whenSaved } from '../document/stored.ts';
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
  const warning = warningOf(item.record, item.state !== 'disconnected');
  const isUnreachable = file?.access === 'unreachable';
  const what = stepSet.value ? 'PDF' : 'picture';
  const text = {
    unsaved: file ? `Drive has an older ${what}.` : !warning && 'Not in Drive',
    saving: 'Saving to Drive…',
    saved: isUnreachable ? !warning && 'Not found in Drive' : 'Saved to Drive!',
    deleting: 'Deleting from Drive…',
    failed: failure?.message,
    'link-outdated': undefined,
    disconnected: undefined,
  }[item.state];
  const isSaving = item.state === 'saving';
  return (
    <>
      {warning && <DriveWarning {...warning} />}
      {item.state !== 'disconnected' && (text || !warning) && !isUnreachable && (
        <StateIcon state={item.state} />
      )}
      {!isSaving && !isUnreachable && isLinkOutdated(item.record, item.revision) && (
        <span class="drive-older">Your link still shows the older {what}.</span>
      )}
      {text && <span>{text}</span>}
      {item.state === 'saved' && file && <span class="drive-audience">{accessLabel(file)}</span>}
      {item.state === 'disconnected' && <Disconnected />}
      {isSaving && upload?.progress && <progress aria-label="Sent so far" value={upload.progress} />}
      {/* A small upload is over too soon for a Cancel button to be more than a flicker. */}
      {(!isSaving || upload?.session) && <NextStepButton item={item} prepare={whenSaved} />}
    </>
  );
}

export function DriveStatus(): VNode {
  const capture = openItem.value;
  const item = capture &&
    record.value &&
    state.value && { id: capture.id, revision: capture.revision, record: record.value, state: state.value };
  const status = useAccessCheck(capture?.id, item !== undefined && item.state !== 'disconnected');
  return (
    <div class="drive-status" ref={status}>
      <div class="drive-state" data-state={item?.state} aria-live="polite">
        {item && <Report item={item} />}
      </div>
      {item && (item.state !== 'disconnected' || item.record.file || item.record.leftBehind) && (
        <DriveMenu item={item} copy={getDriveLink} />
      )}
    </div>
  );
}
