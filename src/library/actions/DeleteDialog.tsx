import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { counted } from '../../core/format.ts';
import { type Deletion, type Entry, withDeletion, withoutDeletion } from '../../core/library/entry.ts';
import { callBackground } from '../../services/messages/background-calls.ts';
import { loadDriveRecord } from '../../services/store/drive-records.ts';
import { changeEntry } from '../../services/store/entries.ts';
import { Button } from '../../ui/components/Button.tsx';
import { Dialog } from '../../ui/components/Dialog.tsx';
import { announce, announceFailure } from '../../ui/state/announce.ts';
import { selectedIds } from '../search/listing.ts';

const isOpen = signal(false);
const candidates = signal({ ids: [] as readonly string[], inDrive: 0, isUnconfirmed: false });

export async function askToDelete(ids: readonly string[]): Promise<void> {
  const records = await Promise.all(ids.map(loadDriveRecord));
  candidates.value = {
    ids,
    inDrive: records.filter(({ file, upload }) => file ?? upload).length,
    isUnconfirmed: records.some(({ leftBehind, discarded }) => leftBehind ?? discarded?.length),
  };
  isOpen.value = true;
}

/** Takes back one deletion. An earlier one that is still pending for the same items goes ahead. */
async function undoDeletion(ids: readonly string[], where: Deletion, place: string): Promise<void> {
  let [isTooLate, isOtherPending] = [false, false];
  const takeBack = (entry: Entry): Entry => {
    const restored = withoutDeletion(entry, where);
    isTooLate ||= where.inDrive && !entry.deletion?.inDrive;
    isOtherPending ||= restored.deletion !== undefined;
    return restored;
  };
  await Promise.all(ids.map((id) => changeEntry(id, takeBack)));
  if (isTooLate)
    announce('It is too late to undo the deletion from Drive, which has already begun.', 'notice');
  else if (isOtherPending)
    announce(`Nothing was deleted from ${place}. Your earlier deletion goes ahead.`, 'notice');
  else announce('Nothing was deleted.');
}

/** Only marks the items. The service worker deletes them once the time to undo has passed. */
async function scheduleDeletion(where: Deletion, place: string): Promise<void> {
  const { ids } = candidates.value;
  isOpen.value = false;
  selectedIds.value = new Set();
  await Promise.all(ids.map((id) => changeEntry(id, (entry) => withDeletion(entry, where, Date.now()))));
  const undo = { label: 'Undo', run: () => undoDeletion(ids, where, place).catch(announceFailure) };
  announce(`Deleting ${counted(ids.length, 'item')} from ${place}.`, 'done', undo);
  await callBackground('emptyBin');
}

export function DeleteDialog(): VNode {
  const { ids, inDrive, isUnconfirmed } = candidates.value;
  const withoutCopy = isUnconfirmed
    ? 'Drive has not confirmed that an earlier copy is deleted, so it may still be open to others.'
    : 'There is no copy in Drive.';
  const choice = (label: string, where: Deletion, place: string): VNode => (
    <Button
      label={label}
      variant="danger"
      onClick={() => scheduleDeletion(where, place).catch(announceFailure)}
    />
  );
  return (
    <Dialog
      title={`Delete ${counted(ids.length, 'item')}?`}
      isOpen={isOpen}
      actions={
        <>
          {choice('From This Computer', { here: true, inDrive: false }, 'this computer')}
          {inDrive > 0 && choice('From Drive', { here: false, inDrive: true }, 'Drive')}
          {inDrive > 0 && choice('From Both', { here: true, inDrive: true }, 'this computer and Drive')}
        </>
      }
    >
      <p>
        {inDrive > 0
          ? `Drive has ${ids.length > 1 ? `${inDrive} of them` : 'a copy'}. Links keep working unless you delete from Drive, which skips its bin.`
          : withoutCopy}
      </p>
    </Dialog>
  );
}
