import { isLive } from '../../core/drive-connection.ts';
import { nextAttemptAt } from '../../core/drive-record.ts';
import { markLapsed } from '../../services/drive/connection.ts';
import { listDriveJobs } from '../../services/store/drive-records.ts';
import { loadSettings } from '../../services/store/settings.ts';
import { keepingAwake } from '../keep-awake.ts';
import { outbox, revisionOf } from './stored-outbox.ts';

const SETTLE_MS = 1200;
const ALARM = 'drive-outbox';
const ALARM_MINUTES = 0.5;

const settling = new Map<string, ReturnType<typeof setTimeout>>();

async function storeJob(id: string): Promise<void> {
  const [{ driveConnection }, revision] = await Promise.all([loadSettings(), revisionOf(id)]);
  if (!driveConnection || revision === undefined) return;
  await outbox.want(id, revision);
  await updateAlarm();
}

export async function saveNow(id: string): Promise<void> {
  clearTimeout(settling.get(id));
  settling.delete(id);
  await storeJob(id);
  await runJob(id);
}

async function runJob(id: string): Promise<void> {
  if (!isLive((await loadSettings()).driveConnection)) return;
  const { failure } = await keepingAwake(outbox.run(id));
  if (failure?.remedy === 'sign-in') await markLapsed();
  await updateAlarm();
}

/** Stores the job at once, and does it when the edits pause. */
export function saveWhenSettled(id: string): Promise<void> {
  clearTimeout(settling.get(id));
  settling.set(id, setTimeout(saveNow, SETTLE_MS, id));
  return storeJob(id);
}

/** The alarm wakes a stopped worker for as long as a job can get on without the user. */
function updateAlarm(): Promise<void> {
  return navigator.locks.request(ALARM, async () => {
    const [jobs, { driveConnection }] = await Promise.all([listDriveJobs(), loadSettings()]);
    const isNeeded = isLive(driveConnection) && jobs.some(([, job]) => Number.isFinite(nextAttemptAt(job)));
    if (!isNeeded) await chrome.alarms.clear(ALARM);
    else if (!(await chrome.alarms.get(ALARM)))
      await chrome.alarms.create(ALARM, { periodInMinutes: ALARM_MINUTES });
  });
}

/** Does the stored jobs that are due by then, one at a time. */
export async function resumeJobs(dueBy = Date.now()): Promise<void> {
  for (const [id, job] of await listDriveJobs()) {
    if (nextAttemptAt(job) <= dueBy && !settling.has(id)) await runJob(id);
  }
  await updateAlarm();
}

export function startOutbox(): void {
  const resumeUnlessBusy = (): Promise<void> =>
    navigator.locks.request('drive-resume', { ifAvailable: true }, async (isFree) => {
      if (isFree) await resumeJobs();
    });
  chrome.alarms.onAlarm.addListener(({ name }) => name === ALARM && resumeUnlessBusy());
  chrome.runtime.onStartup.addListener(resumeUnlessBusy);
  resumeUnlessBusy();
}
