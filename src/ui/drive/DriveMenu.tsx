import { useSignal } from '@preact/signals';
import {
  BellOff,
  ChevronDown,
  CloudOff,
  CloudUpload,
  Code,
  ExternalLink,
  Link,
  Lock,
  Trash2,
  Type,
} from 'lucide-preact';
import type { VNode } from 'preact';
import { accessOf } from '../../core/drive/access.ts';
import { isLinkOutdated, leftBehindFiles } from '../../core/drive/record.ts';
import { describeRemainingAccess } from '../../core/drive/remaining-access.ts';
import { messageOf } from '../../core/error-message.ts';
import { callDrive } from '../../services/messages/drive-calls.ts';
import { Button } from '../components/Button.tsx';
import { Dialog } from '../components/Dialog.tsx';
import { Menu, MenuItem } from '../components/Menu.tsx';
import { announce, announceFailure } from '../state/announce.ts';
import type { LinkFormat } from './copy-link.ts';
import { retryDeletion } from './DriveWarning.tsx';
import type { DriveItem } from './item.ts';

async function stopSharing(captureId: string, link?: string): Promise<void> {
  announce('Closing the link…', 'busy');
  const open = { label: 'Open in Drive', run: () => chrome.tabs.create({ url: link }) };
  try {
    const report = await callDrive('stopSharing', { captureId });
    if (report.access === 'private') announce(describeRemainingAccess(report));
    else announce(describeRemainingAccess(report), 'notice', open);
  } catch (error) {
    announce(`The link may still be open. ${messageOf(error)}`, 'failure', open);
  }
}

/** What can be done with an item's file in Drive. */
export function DriveMenu({ item, copy }: { item: DriveItem; copy(format: LinkFormat): unknown }): VNode {
  const { id: captureId, record, state } = item;
  const { file } = record;
  const [leftBehind] = leftBehindFiles(record);
  const link = (file ?? record.leftBehind?.[0])?.link;
  const isAsking = useSignal(false);
  const cannotCopy = state === 'disconnected' || isLinkOutdated(record, item.revision);
  const deleteFile = (): void => {
    isAsking.value = false;
    callDrive('deleteFile', { captureId }).catch(announceFailure);
  };
  return (
    <>
      <Menu label="Drive Actions" icon={ChevronDown} iconOnly variant="quiet">
        <MenuItem label="Copy Link" icon={Link} disabled={cannotCopy} run={() => copy('plain')} />
        <MenuItem label="Copy as Markdown" icon={Code} disabled={cannotCopy} run={() => copy('markdown')} />
        <MenuItem label="Copy as Rich Text" icon={Type} disabled={cannotCopy} run={() => copy('rich')} />
        <MenuItem
          label="Open in Drive"
          icon={ExternalLink}
          disabled={!link}
          run={() => chrome.tabs.create({ url: link })}
        />
        <hr />
        {file?.access === 'unreachable' && (
          <MenuItem
            label="Save as New File"
            icon={CloudUpload}
            run={() => callDrive('saveAsNewFile', { captureId }).catch(announceFailure)}
          />
        )}
        {leftBehind && (
          <>
            <MenuItem label="Retry Deletion" icon={Trash2} run={() => retryDeletion(captureId)} />
            <MenuItem
              label="Dismiss Warning"
              icon={BellOff}
              run={() =>
                callDrive('dismissLeftBehind', { captureId, fileId: leftBehind.id }).catch(announceFailure)
              }
            />
          </>
        )}
        {record.wanted !== undefined && !record.isWithheld && (
          <MenuItem
            label="Cancel Upload"
            icon={CloudOff}
            run={() => callDrive('cancel', { captureId }).catch(announceFailure)}
          />
        )}
        <MenuItem
          label="Stop Sharing"
          icon={Lock}
          disabled={state === 'disconnected' || !file || (accessOf(file) === 'private' && !file.mayBeShared)}
          run={() => stopSharing(captureId, link)}
        />
        <MenuItem
          label="Delete from Drive"
          icon={Trash2}
          disabled={!file}
          run={() => {
            isAsking.value = true;
          }}
        />
      </Menu>
      <Dialog
        title="Delete from Drive?"
        isOpen={isAsking}
        actions={<Button label="Delete" variant="danger" onClick={deleteFile} />}
      >
        <p>The file is deleted for good, and its link stops working. The copy on this computer stays.</p>
      </Dialog>
    </>
  );
}
