// A long capture lives in the worker's memory. If Chrome stops the worker, the next one finds the note that it left,
// takes its progress off the icon and tells the user.

import { showOnBadge, showOnTooltip } from '../browser/badge.ts';
import { keepingAwake } from '../browser/keep-awake.ts';
import { showToast } from './toast.ts';

const KEY_PREFIX = 'long-job:';

const INTERRUPTIONS = {
  capture: 'The capture was interrupted, because Chrome stopped the extension. Try again.',
  share: 'No link was made, because Chrome stopped the extension. The capture is in the library.',
};

interface JobNote {
  readonly tabId: number;
  readonly kind: keyof typeof INTERRUPTIONS;
}

export async function runLongJob<T>(
  tabId: number,
  kind: JobNote['kind'],
  work: () => Promise<T>,
): Promise<T> {
  const key = KEY_PREFIX + crypto.randomUUID();
  await Promise.all([
    chrome.storage.session.set({ [key]: { tabId, kind } satisfies JobNote }),
    // The alarm wakes the worker where no script in the page can.
    chrome.alarms.create(key, { periodInMinutes: 0.5 }),
  ]);
  return keepingAwake(work()).finally(() => forget(key));
}

const forget = (key: string): Promise<unknown> =>
  Promise.all([chrome.storage.session.remove(key), chrome.alarms.clear(key)]);

/** Call this when the worker starts, before any job can. */
export async function reportInterruptedJobs(): Promise<void> {
  const [keys, alarms] = await Promise.all([chrome.storage.session.getKeys(), chrome.alarms.getAll()]);
  // An alarm outlives the browser, and so its note.
  for (const key of new Set([...keys, ...alarms.map(({ name }) => name)])) {
    if (!key.startsWith(KEY_PREFIX)) continue;
    const { [key]: job } = await chrome.storage.session.get<Partial<Record<string, JobNote>>>(key);
    await forget(key);
    if (!job) continue;
    await Promise.all([showOnBadge(job.tabId), showOnTooltip(job.tabId)]);
    await showToast(job.tabId, { text: INTERRUPTIONS[job.kind], tone: 'notice' });
  }
}
