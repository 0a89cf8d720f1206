import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { isConnectionActive } from '../../core/drive/connection.ts';
import { type DriveRecord, leftBehindFiles } from '../../core/drive/record.ts';
import { callDrive } from '../../services/messages/drive-calls.ts';
import { onChange } from '../../services/store/changes.ts';
import { database } from '../../services/store/database.ts';
import { loadDriveRecord } from '../../services/store/drive-records.ts';
import { loadEntry } from '../../services/store/entries.ts';
import { Button } from '../../ui/components/Button.tsx';
import { DriveWarning, LEFT_BEHIND, retryDeletion } from '../../ui/drive/DriveWarning.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { settings } from '../../ui/state/settings.ts';

/** A deletion that has failed for another cause, such as the wrong account, keeps its job and shows that cause. */
function FailedDeletion({ captureId, record }: { captureId: string; record: DriveRecord }): VNode | null {
  const file = record.leftBehind?.find(({ reason }) => !reason);
  const isConnected = isConnectionActive(settings.value.driveConnection);
  if (!file || (isConnected && !record.failure)) return null;
  const cause = isConnected ? record.failure?.message : 'Connect Drive in Settings to delete it.';
  const text = `${file.name ?? 'A deleted item'} may still be open to others. ${cause}`;
  return (
    <div class="drive-left-behind">
      <DriveWarning text={text} link={file.link} />
      <Button
        label="Retry Deletion"
        onClick={() => callDrive('resume', { captureId }).catch(announceFailure)}
      />
    </div>
  );
}

/** Lists the files that may still be in Drive although their items are deleted here, and so have no card. */
export function LeftBehindFiles(): VNode {
  const orphans = useSignal<Record<string, DriveRecord>>({});
  useEffect(() => {
    async function refresh(id: string): Promise<void> {
      const [record, entry] = await Promise.all([loadDriveRecord(id), loadEntry(id)]);
      const { [id]: shown, ...others } = orphans.value;
      if (record.leftBehind && !entry) orphans.value = { ...others, [id]: record };
      else if (shown) orphans.value = others;
    }
    async function loadAll(): Promise<void> {
      const { store } = (await database()).transaction('drive');
      const [ids, records] = await Promise.all([store.getAllKeys(), store.getAll()]);
      await Promise.all(ids.filter((_, index) => records[index]?.leftBehind).map(refresh));
    }
    loadAll().catch(announceFailure);
    return onChange('drive', (id) => refresh(id).catch(announceFailure));
  }, [orphans]);

  return (
    <div aria-live="polite">
      {Object.entries(orphans.value).map(([captureId, record]) => (
        <FailedDeletion key={captureId} captureId={captureId} record={record} />
      ))}
      {Object.entries(orphans.value).flatMap(([captureId, record]) =>
        leftBehindFiles(record).map(({ id, link, name, reason }) => (
          <div class="drive-left-behind" key={id}>
            <DriveWarning text={`${name ?? 'A deleted item'}: ${LEFT_BEHIND[reason]}`} link={link} />
            <Button label="Retry Deletion" onClick={() => retryDeletion(captureId)} />
            <Button
              label="Dismiss Warning"
              variant="quiet"
              onClick={() => callDrive('dismissLeftBehind', { captureId, fileId: id }).catch(announceFailure)}
            />
          </div>
        )),
      )}
    </div>
  );
}
