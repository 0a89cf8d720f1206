import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { accessLabel } from '../../core/drive/access.ts';
import { isConnectionActive } from '../../core/drive/connection.ts';
import { type DriveRecord, driveState } from '../../core/drive/record.ts';
import { callDrive } from '../../services/messages/drive-calls.ts';
import { Button } from '../components/Button.tsx';
import { announce, announceFailure } from '../state/announce.ts';
import { settings } from '../state/settings.ts';
import { copyLink, type LinkFormat } from './copy-link.ts';
import { DriveMenu } from './DriveMenu.tsx';
import { DriveWarning, warningOf } from './DriveWarning.tsx';
import { followRecord } from './follow-record.ts';
import type { DriveItem } from './item.ts';
import { NextStepButton } from './NextStepButton.tsx';
import { StateIcon } from './StateIcon.tsx';
import { useAccessCheck } from './use-access-check.ts';
import { withDriveConnection } from './with-connection.ts';

function describe({ record, revision }: DriveItem, isConnected: boolean, isPdf: boolean): string | undefined {
  const state = driveState(record, revision);
  const { file, leftBehind } = record;
  if (state === 'saved') return file && accessLabel(file);
  if (state === 'unsaved' && file) return 'Older in Drive';
  if (state === 'unsaved') return leftBehind ? 'Deletion not confirmed' : 'Not in Drive';
  if (state === 'link-outdated') return `Link shows an older ${isPdf ? 'PDF' : 'picture'}`;
  if (!isConnected) return 'Waiting for you to connect Drive';
  if (state === 'failed') return record.failure?.message;
  if (state === 'deleting') return 'Deleting from Drive…';
  return record.upload ? 'Saving to Drive…' : 'Waiting…';
}

interface Props {
  id: string;
  revision: number;
  isPdf: boolean;
}

/** An item's state in Drive and what can be done with it, in one row. */
export function DriveControls({ id, revision, isPdf }: Props): VNode {
  const followed = useSignal<DriveRecord | undefined>(undefined);
  useEffect(() => followRecord(id, followed), [id, followed]);
  const record = followed.value;
  const isConnected = isConnectionActive(settings.value.driveConnection);
  const status = useAccessCheck(record?.file && id, isConnected);
  if (!record) return <div class="drive-state drive-controls" />;

  const warning = warningOf(record, isConnected);
  const state = driveState(record, revision);
  const item: DriveItem = { id, revision, record, state: isConnected ? state : 'disconnected' };
  const isStalled = !isConnected && record.wanted !== undefined;
  const progress = item.state === 'saving' ? record.upload?.progress : undefined;

  async function copy(format: LinkFormat): Promise<void> {
    const shared = await withDriveConnection(() => {
      announce('Getting the link…', 'busy');
      return callDrive('share', { captureId: id, revision });
    });
    if (shared) await copyLink(shared, { captureId: id, revision }, format);
  }

  return (
    <div class="drive-state drive-controls" data-state={state} ref={status}>
      {warning && <DriveWarning {...warning} />}
      <StateIcon
        state={
          isStalled || (state === 'saved' && record.file?.access === 'unreachable') ? 'disconnected' : state
        }
      />
      {progress ? (
        <progress aria-label="Saving to Drive" value={progress} />
      ) : (
        <span>{describe(item, isConnected, isPdf)}</span>
      )}
      <NextStepButton item={item} />
      {(state === 'saved' || (!isConnected && state !== 'link-outdated')) && (
        <Button label="Get Link" onClick={() => copy('plain').catch(announceFailure)} />
      )}
      <DriveMenu item={item} copy={(format) => copy(format).catch(announceFailure)} />
    </div>
  );
}
