import { isConnectionActive } from '../../core/drive/connection.ts';
import { mayAutoSave, nextAttemptAt } from '../../core/drive/record.ts';
import { markLapsed } from '../../services/drive/connection.ts';
import { loadSettings } from '../../services/settings/storage.ts';
import { listDriveJobs, loadDriveRecord } from '../../services/store/drive-records.ts';
import { showOnGlobalBadge } from '../browser/badge.ts';
import { keepingAwake } from '../browser/keep-awake.ts';
import { isSlowToMake, outbox, revisionOf } from './stored-outbox.ts';

const DEBOUNCE_MS = 1200;
const ALARM = 'drive-outbox';
const ALARM_MINUTES = 0.5;

const debounceTimers = new Map<string, ReturnType<typeof setTimeout>>();
const running = new Set<string>();

async function storeJob(id: string, isAsked: boolean): Promise<void> {
  const [settings, revision, record] = await Promise.all([
    loadSettings(),
    revisionOf(id),
    loadDriveRecord(id),
  ]);
  const account = settings.driveConnection?.email;
  // A clip or a set of steps is saved only at a click. A linked file gets a job even if automatic saving is off: that job uploads
  // nothing, and only checks whether the picture still matches the link.
  const isAutomatic =
    account && !(await isSlowToMake(id)) && (mayAutoSave(settings, record) || record.file?.audience);
  if (revision === undefined || !(isAsked || isAutomatic)) return;
  await outbox.want(id, revision, { account, isAsked });
  await updateAlarmAndBadge();
}

async function storeAndRun(id: string, isAsked: boolean): Promise<void> {
  clearTimeout(debounceTimers.get(id));
  debounceTimers.delete(id);
  await storeJob(id, isAsked);
  // This is not awaited, because an upload can outlast the message that asked for it.
  runJob(id);
}

/** For the user's click. Resolves once the job is stored. */
export const saveNow = (id: string): Promise<void> => storeAndRun(id, true);

/** If the capture may be saved without a click, stores the job at once, and does it when the edits pause. */
export function saveDebounced(id: string): Promise<void> {
  clearTimeout(debounceTimers.get(id));
  debounceTimers.set(id, setTimeout(storeAndRun, DEBOUNCE_MS, id, false));
  return storeJob(id, false);
}

/** Does the item's stored job, if it has one. */
export async function runJob(id: string): Promise<void> {
  if (isConnectionActive((await loadSettings()).driveConnection)) {
    running.add(id);
    const { failure } = await keepingAwake(outbox.run(id)).finally(() => running.delete(id));
    if (failure?.remedy === 'sign-in') await markLapsed();
  }
  await updateAlarmAndBadge();
}

/** The badge counts the jobs. The alarm wakes a stopped worker for as long as one can proceed without the user. */
function updateAlarmAndBadge(): Promise<void> {
  return navigator.locks.request(ALARM, async () => {
    const [jobs, { driveConnection }] = await Promise.all([listDriveJobs(), loadSettings()]);
    const isNeeded =
      isConnectionActive(driveConnection) && jobs.some(([, job]) => Number.isFinite(nextAttemptAt(job)));
    if (!isNeeded) await chrome.alarms.clear(ALARM);
    else if (!(await chrome.alarms.get(ALARM)))
      await chrome.alarms.create(ALARM, { periodInMinutes: ALARM_MINUTES });
    await showOnGlobalBadge('outbox', jobs.length > 0 ? String(jobs.length) : undefined);
  });
}

/** Starts the stored jobs whose next attempt is due by the given time. */
export async function resumeJobs(dueBy = Date.now()): Promise<void> {
  for (const [id, job] of await listDriveJobs()) {
    if (nextAttemptAt(job) <= dueBy && !debounceTimers.has(id) && !running.has(id)) runJob(id);
  }
  await updateAlarmAndBadge();
}

export function startOutbox(): void {
  chrome.alarms.onAlarm.addListener(({ name }) => name === ALARM && resumeJobs());
  chrome.runtime.onStartup.addListener(() => resumeJobs());
  resumeJobs();
}
