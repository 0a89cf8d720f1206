import { type Entry, UNDO_MS, withTag } from '../core/catalogue/entry.ts';
import { deleteItem } from '../services/store/delete-item.ts';
import { loadDriveRecord } from '../services/store/drive-records.ts';
import { changeEntry, entriesBefore, entriesTagged, loadEntry } from '../services/store/entries.ts';
import { loadSettings } from '../services/store/settings.ts';
import { deleteFromDrive, forgetDrive } from './drive/forget.ts';
import { keepingAwake } from './keep-awake.ts';

const [BIN_ALARM, RETENTION_ALARM] = ['library-bin', 'library-retention'];
const DAY_MS = 86_400_000;

async function deleteHere(id: string): Promise<void> {
  await deleteItem(id);
  await forgetDrive(id);
}

async function carryOut({ id, deletion }: Entry): Promise<void> {
  if (deletion?.inDrive) await deleteFromDrive(id);
  if (deletion?.here) await deleteHere(id);
  else await changeEntry(id, (entry) => withTag({ ...entry, deletion: undefined }, 'binned', false));
}

/** Carries out the deletions that can no longer be undone, and comes back for the rest. */
export function emptyBin(): Promise<void> {
  return navigator.locks.request(BIN_ALARM, async () => {
    for (const { id } of await entriesTagged('binned')) {
      const entry = await loadEntry(id);
      if (entry?.deletion && Date.now() >= entry.deletion.at + UNDO_MS) await carryOut(entry);
    }
    if ((await entriesTagged('binned', 1)).length > 0)
      await chrome.alarms.create(BIN_ALARM, { delayInMinutes: 0.5 });
  });
}

/** Never a pinned item, or one that is waiting for Drive. */
async function applyRetention(): Promise<void> {
  const { retentionDays } = await loadSettings();
  if (retentionDays === 0) return void (await chrome.alarms.clear(RETENTION_ALARM));
  for (const { id, tags } of await entriesBefore(Date.now() - retentionDays * DAY_MS)) {
    if (!tags.includes('pinned') && (await loadDriveRecord(id)).wanted === undefined) await deleteHere(id);
  }
}

/** The delay leaves time to take back a period that was chosen by mistake. */
const scheduleRetention = (): Promise<void> =>
  chrome.alarms.create(RETENTION_ALARM, { delayInMinutes: 1, periodInMinutes: 60 });

export function startClearingOut(): void {
  chrome.alarms.onAlarm.addListener(({ name }) => {
    if (name === BIN_ALARM) keepingAwake(emptyBin());
    if (name === RETENTION_ALARM) keepingAwake(applyRetention());
  });
  chrome.storage.local.onChanged.addListener((changes) => 'retentionDays' in changes && scheduleRetention());
  for (const event of [chrome.runtime.onStartup, chrome.runtime.onInstalled])
    event.addListener(() => Promise.all([emptyBin(), scheduleRetention()]));
}
