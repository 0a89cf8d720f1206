import { useSignal } from '@preact/signals';
import { ChevronDown, CloudOff, Code, ExternalLink, Link, Lock, Trash2, Type } from 'lucide-preact';
import type { VNode } from 'preact';
import { isLinkOutdated, isOpenToOthers } from '../../core/drive/record.ts';
import { callDrive } from '../../services/messages/drive-calls.ts';
import { Button } from '../components/Button.tsx';
import { Dialog } from '../components/Dialog.tsx';
import { Menu, MenuItem } from '../components/Menu.tsx';
import { announce, announceFailure } from '../state/announce.ts';
import type { LinkFormat } from './copy-link.ts';
import type { DriveItem } from './item.ts';

async function stopSharing(captureId: string): Promise<void> {
  announce('Closing the link…', 'busy');
  if (await callDrive('stopSharing', { captureId })) announce('Sharing stopped. Only you can open the file.');
  else
    announce(
      'The file is still shared through its folder or with named people. Open it in Drive to change that.',
      'notice',
    );
}

/** What can be done with an item's file in Drive. */
export function DriveMenu({ item, copy }: { item: DriveItem; copy(format: LinkFormat): unknown }): VNode {
  const { id: captureId, record, state } = item;
  const { file } = record;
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
          disabled={!file}
          run={() => chrome.tabs.create({ url: file?.link })}
        />
        <hr />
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
          disabled={state === 'disconnected' || !(isOpenToOthers(file?.audience) || file?.mayBeShared)}
          run={() => stopSharing(captureId).catch(announceFailure)}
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
