import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { type Deletion, withTag } from '../core/catalogue/entry.ts';
import { counted } from '../core/format.ts';
import { callBackground } from '../services/messages/background-calls.ts';
import { loadDriveRecord } from '../services/store/drive-records.ts';
import { changeEntry } from '../services/store/entries.ts';
import { announce, announceFailure } from '../ui/announce.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { selectedIds } from './listing.ts';

const isAsking = signal(false);
const doomed = signal({ ids: [] as readonly string[], inDrive: 0 });

export async function askToDelete(ids: readonly string[]): Promise<void> {
  const records = await Promise.all(ids.map(loadDriveRecord));
  doomed.value = { ids, inDrive: records.filter(({ file, upload }) => file ?? upload).length };
  isAsking.value = true;
}

/** Only marks the items. The service worker deletes them once the time to undo has passed. */
function mark(ids: readonly string[], where?: Deletion): Promise<unknown> {
  const deletion = where && { ...where, at: Date.now() };
  return Promise.all(
    ids.map((id) => changeEntry(id, (entry) => withTag({ ...entry, deletion }, 'binned', Boolean(where)))),
  );
}

async function remove(where: Deletion, place: string): Promise<void> {
  const { ids } = doomed.value;
  isAsking.value = false;
  selectedIds.value = new Set();
  await mark(ids, where);
  const undo = {
    label: 'Undo',
    run: () => mark(ids).then(() => announce('Nothing was deleted.'), announceFailure),
  };
  announce(`Deleting ${counted(ids.length, 'item')} from ${place}.`, 'done', undo);
  await callBackground('emptyBin');
}

export function DeleteDialog(): VNode {
  const { ids, inDrive } = doomed.value;
  const choice = (label: string, where: Deletion, place: string): VNode => (
    <Button label={label} variant="danger" onClick={() => remove(where, place).catch(announceFailure)} />
  );
  return (
    <Dialog
      title={`Delete ${counted(ids.length, 'item')}?`}
      isOpen={isAsking}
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
          : 'There is no copy in Drive.'}
      </p>
    </Dialog>
  );
}
