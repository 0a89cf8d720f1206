import { UNDO_MS } from '../../core/library/entry.ts';
import { loadSettings } from '../../services/settings/storage.ts';
import { deleteItem } from '../../services/store/delete-item.ts';
import { entriesTagged, loadEntry } from '../../services/store/entries.ts';
import { expiredItems, RETENTION_DELAY_MS } from '../../services/store/retention.ts';
import { keepingAwake } from '../browser/keep-awake.ts';
import { finishPendingDriveDeletion, releaseDriveRecord } from '../drive/deletion.ts';

const [BIN_ALARM, RETENTION_ALARM] = ['library-bin', 'library-retention'];

async function deleteHere(id: string): Promise<void> {
  await deleteItem(id);
  await releaseDriveRecord(id);
}

/** Carries out the deletions that can no longer be undone, and sets an alarm for the rest. */
export function emptyBin(): Promise<void> {
  return navigator.locks.request(BIN_ALARM, async () => {
    for (const { id } of await entriesTagged('binned')) {
      // Read again, because the user may have undone or added to the deletion while earlier items were deleted.
      const deletion = (await loadEntry(id))?.deletion;
      if (!deletion || Date.now() < deletion.at + UNDO_MS) continue;
      await finishPendingDriveDeletion(id);
      if (deletion.here) await deleteHere(id);
    }
    if ((await entriesTagged('binned', 1)).length > 0)
      await chrome.alarms.create(BIN_ALARM, { delayInMinutes: 0.5 });
  });
}

async function applyRetention(): Promise<void> {
  const { retentionDays } = await loadSettings();
  if (retentionDays === 0) return void (await chrome.alarms.clear(RETENTION_ALARM));
  for await (const id of expiredItems(retentionDays)) await deleteHere(id);
}

const scheduleRetention = (): Promise<void> =>
  chrome.alarms.create(RETENTION_ALARM, { delayInMinutes: RETENTION_DELAY_MS / 60_000, periodInMinutes: 60 });

export function startLibraryCleanup(): void {
  chrome.alarms.onAlarm.addListener(({ name }) => {
    if (name === BIN_ALARM) keepingAwake(emptyBin());
    if (name === RETENTION_ALARM) keepingAwake(applyRetention());
  });
  chrome.storage.local.onChanged.addListener((changes) => 'retentionDays' in changes && scheduleRetention());
  for (const event of [chrome.runtime.onStartup, chrome.runtime.onInstalled])
    event.addListener(() => Promise.all([emptyBin(), scheduleRetention()]));
}
