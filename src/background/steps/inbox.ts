// A page repeats a report until it is acknowledged, but only while the page is there. A click that leaves the page
// must survive a stop of the worker too, so each delivery is noted in session storage before it is applied.

import * as v from 'valibot';
import { listen } from '../../services/messages/channel.ts';
import {
  type Delivery,
  DeliverySchema,
  isOrdered,
  type ReportName,
  STEPS_PAGE_CHANNEL,
  type StepsReport,
  type StepsState,
  validatedInput,
} from '../../services/messages/steps-calls.ts';

const KEY_PREFIX = 'steps-inbox:';

/** Where a report comes from. */
export interface Sender {
  readonly tabId: number;
  readonly documentId?: string;
  /** Present for a report that must be applied only once. */
  readonly receipt?: { readonly recorderId: string; readonly number: number };
}

type Handlers = { [N in ReportName]: (report: StepsReport<N>, sender: Sender) => Promise<StepsState> };

interface Received extends Delivery, Sender {
  readonly at: number;
}

/** By recorder, the last ordered report that this worker has queued. */
const lastQueued = new Map<string, number>();

/**
 * Queues the reports all at once. Each handler takes the session's lock before it first waits, so they are applied in
 * the order in which they arrived, also when the next page reports while this one's are still being stored.
 */
async function apply(
  handlers: Handlers,
  { recorderId, reports, tabId, documentId }: Received,
): Promise<StepsState> {
  const applying = reports.flatMap((report) => {
    const { name, number } = report;
    const isQueued = number <= (lastQueued.get(recorderId) ?? 0);
    const input = isQueued && report !== reports.at(-1) ? undefined : validatedInput(report);
    if (!input) return [];
    if (isOrdered(report) && !isQueued) lastQueued.set(recorderId, number);
    const receipt = isOrdered(report) ? { recorderId, number } : undefined;
    return handlers[name](input as never, { tabId, documentId, receipt });
  });
  return (await Promise.all(applying)).at(-1) ?? 'recording';
}

const notedKeys = async (): Promise<string[]> =>
  (await chrome.storage.session.getKeys()).filter((key) => key.startsWith(KEY_PREFIX));

export const clearInbox = async (): Promise<void> => chrome.storage.session.remove(await notedKeys());

async function applyNoted(handlers: Handlers): Promise<void> {
  const noted = await chrome.storage.session.get<Record<string, Received>>(await notedKeys());
  for (const received of Object.values(noted).sort((a, b) => a.at - b.at)) await apply(handlers, received);
}

/** Applies what an earlier worker had received, and then the reports of recorded pages as they come. */
export function serveReports(handlers: Handlers): void {
  const caughtUp = applyNoted(handlers);
  listen(STEPS_PAGE_CHANNEL, async ({ input }, { tab, documentId }) => {
    if (tab?.id === undefined) throw new Error('Only a tab can report steps.');
    const received = { ...v.parse(DeliverySchema, input), tabId: tab.id, documentId, at: Date.now() };
    const key = KEY_PREFIX + received.recorderId;
    const reports = received.reports.filter(isOrdered);
    // A delivery holds all that is not acknowledged, so it can replace the last. Without room for it, the page's
    // own copy has to do.
    if (reports.length > 0)
      chrome.storage.session.set({ [key]: { ...received, reports } }).catch(() => undefined);
    await Promise.allSettled([caughtUp]);
    const state = await apply(handlers, received);
    if (state === 'ended') await chrome.storage.session.remove(key);
    return state;
  });
}
