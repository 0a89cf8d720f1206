import { truncate } from '../log-channel.ts';
import { now } from './intercept.ts';
import type { Reporter } from './reporter.ts';

/** The timeline and the element both tell of one failure, within this time of each other. */
const SAME_FAILURE_MS = 1000;
const MAX_REMEMBERED = 500;

function addressOf(target: EventTarget | null): string | undefined {
  if (target instanceof HTMLImageElement || target instanceof HTMLMediaElement) return target.currentSrc;
  if (target instanceof HTMLScriptElement || target instanceof HTMLSourceElement) return target.src;
  if (target instanceof HTMLLinkElement) return target.href;
  return undefined;
}

/**
 * Reports images, scripts, styles, fonts and frames that failed to load. The timeline knows the status, also of what
 * a style sheet or a shadow root asked for. Only an element's event tells of a failure that had no status.
 */
export function watchResources(reporter: Reporter): void {
  const reportedAt = new Map<string, number>();

  function note(url: string, status: number, duration: number): void {
    const time = now();
    if (time - (reportedAt.get(url) ?? 0) < SAME_FAILURE_MS) return;
    if (reportedAt.size >= MAX_REMEMBERED) reportedAt.clear();
    reportedAt.set(url, time);
    const milliseconds = Math.round(duration);
    const at = time - milliseconds;
    reporter.addRequest(() => ({
      kind: 'resource',
      at,
      method: 'GET',
      url: truncate(url),
      status,
      milliseconds,
      hasFailed: true,
    }));
  }

  function noteTimings(entries: PerformanceEntryList): void {
    for (const entry of entries as PerformanceResourceTiming[]) {
      if (entry.responseStatus < 400 || ['fetch', 'xmlhttprequest', 'beacon'].includes(entry.initiatorType))
        continue;
      // The browser asks for this icon by itself, whether the site has one or not.
      if (!entry.name.endsWith('/favicon.ico')) note(entry.name, entry.responseStatus, entry.duration);
    }
  }

  const observer = new PerformanceObserver((list) => noteTimings(list.getEntries()));
  observer.observe({ type: 'resource' });
  const { signal } = reporter;
  signal.addEventListener('abort', () => observer.disconnect());
  addEventListener(
    'error',
    ({ target }) => {
      const url = addressOf(target);
      if (!url) return;
      noteTimings(observer.takeRecords());
      note(url, 0, 0);
    },
    { capture: true, signal },
  );
}
