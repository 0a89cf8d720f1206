import * as v from 'valibot';
import { type LogEntry, LogEntrySchema } from '../../core/steps/steps.ts';
import { BATCH, BATCH_SIZE, Backlog, FLUSH, MAX_ENTRY_LENGTH, START, STOP, truncate } from './log-channel.ts';

const DELIVERY_MS = 100;
/** After a large delivery the next one waits longer, so that a flood cannot keep the worker and the store busy. */
const CHARACTERS_PER_MS = 1000;
const MAX_BATCH_LENGTH = BATCH_SIZE * MAX_ENTRY_LENGTH * 12;
const MAX_URL_BYTES = 2000;
const MAX_STACK_BYTES = 4000;

const BatchSchema = v.object({
  reports: v.pipe(v.array(v.record(v.string(), v.unknown())), v.maxLength(BATCH_SIZE)),
  dropped: v.pipe(v.number(), v.safeInteger(), v.minValue(0)),
});

const encoder = new TextEncoder();
const scratch = new Uint8Array(MAX_ENTRY_LENGTH);

function fit(text: string, bytes: number): string {
  if (text.length * 3 <= bytes) return text;
  return truncate(text, encoder.encodeInto(text, scratch.subarray(0, bytes)).read);
}

/** Brings an entry within 10 KB, and its time within this page's life. */
function withinLimits(entry: LogEntry): LogEntry {
  const at = Math.min(Math.max(entry.at, Math.floor(performance.timeOrigin) - 60_000), Date.now());
  if ('text' in entry) {
    const stack = entry.stack && fit(entry.stack, MAX_STACK_BYTES);
    const room = MAX_ENTRY_LENGTH - 200 - (stack ? encoder.encode(stack).length : 0);
    return { ...entry, at, text: fit(entry.text, room), ...(stack && { stack }) };
  }
  return {
    ...entry,
    at,
    method: entry.method.slice(0, 20),
    url: fit(entry.url, MAX_URL_BYTES),
    status: Math.min(Math.max(Math.trunc(entry.status), 0), 999),
    milliseconds: Math.min(Math.max(entry.milliseconds, 0), Date.now() - at + 1),
    ...(entry.mimeType && { mimeType: entry.mimeType.slice(0, 100) }),
    ...(entry.response && { response: fit(entry.response, MAX_ENTRY_LENGTH - MAX_URL_BYTES - 400) }),
  };
}

function readBatch(detail: unknown): v.InferOutput<typeof BatchSchema> | undefined {
  if (typeof detail !== 'string' || detail.length > MAX_BATCH_LENGTH) return undefined;
  try {
    return v.parse(BatchSchema, JSON.parse(detail));
  } catch {
    return undefined;
  }
}

/** Has the hooks send what they held back during a burst, once the page has handled the current event. */
export function flushLog(): void {
  setTimeout(() => dispatchEvent(new Event(FLUSH)));
}

/**
 * Reports the console and requests of this page and its same-origin frames, in batches, with the number of entries
 * that a flood pushed out. It needs `hooks/main.ts` in the MAIN world of each frame, injected before or after, and
 * does nothing in a frame itself. The function returned delivers what is left and takes the hooks out.
 */
export function watchLog(listener: (entries: LogEntry[], dropped: number) => void): () => void {
  if (window !== top) return () => {};
  const watching = new AbortController();
  const [messages, requests] = [new Backlog<LogEntry>(), new Backlog<LogEntry>()];
  const idPrefix = crypto.getRandomValues(new BigUint64Array(1)).join();
  let count = 0;
  let droppedInPage = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let restUntil = 0;
  let isLeaving = false;

  function deliver(): void {
    clearTimeout(timer);
    timer = undefined;
    const taken = [messages.take(), requests.take()];
    const entries = taken.flatMap(({ items }) => items).sort((a, b) => a.at - b.at);
    const dropped = taken.reduce((sum, backlog) => sum + backlog.dropped, droppedInPage);
    droppedInPage = 0;
    const size = entries.reduce((sum, entry) => sum + ('text' in entry ? entry.text : entry.url).length, 0);
    restUntil =
      performance.now() + DELIVERY_MS + entries.length / 2 + Math.min(size / CHARACTERS_PER_MS, 3000);
    if (entries.length > 0) listener(entries, dropped);
  }

  function receive(event: Event): void {
    // Left unanswered, the hooks take themselves out, which they should when the extension is gone.
    if (!chrome.runtime?.id) return;
    event.preventDefault();
    const batch = readBatch((event as CustomEvent<unknown>).detail);
    if (!batch) return;
    droppedInPage += batch.dropped;
    for (const report of batch.reports) {
      const parsed = v.safeParse(LogEntrySchema, { ...report, id: `${idPrefix}-${count++}` });
      if (parsed.success) ('text' in parsed.output ? messages : requests).add(withinLimits(parsed.output));
    }
    if (isLeaving) deliver();
    else timer ??= setTimeout(deliver, restUntil - performance.now());
  }

  const { signal } = watching;
  addEventListener(BATCH, receive, { signal });
  for (const type of ['pagehide', 'pageshow']) {
    const onTransition = ({ isTrusted }: Event) => {
      isLeaving = isTrusted && type === 'pagehide';
      if (isLeaving) deliver();
    };
    addEventListener(type, onTransition, { signal });
  }
  dispatchEvent(new Event(START));

  return () => {
    if (signal.aborted) return;
    dispatchEvent(new Event(STOP));
    watching.abort();
    deliver();
  };
}
