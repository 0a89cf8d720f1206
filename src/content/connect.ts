import { createCaller, type Handlers, resending, serve } from '../services/messages/channel.ts';
import type { PageReports } from '../services/messages/page-reports.ts';
import { orphaned } from './lifetime.ts';

export const report = resending(createCaller<PageReports>('page'), [
  'selectionCancelled',
  'regionChosen',
  'jobEnded',
]);

/**
 * Serves a script's calls. A script is injected afresh each time it is needed, so this first retires
 * the earlier copy, and returns the signal that will retire this one, as an update of the extension also does.
 */
export function serveReplacingEarlierCopy<Calls>(channel: string, handlers: Handlers<Calls>): AbortSignal {
  const copies = globalThis as unknown as Record<symbol, AbortController | undefined>;
  const lifetime = new AbortController();
  copies[Symbol.for(channel)]?.abort();
  copies[Symbol.for(channel)] = lifetime;
  const stopServing = serve(channel, handlers);
  lifetime.signal.addEventListener('abort', stopServing);
  return AbortSignal.any([lifetime.signal, orphaned]);
}

/**
 * Aborts `job` when the worker's port of this name closes, which it does also when Chrome stops the worker. The report
 * then wakes the worker, so that it can tidy up after itself.
 */
export function endWithPort(name: string, job: AbortController): void {
  function follow(port: chrome.runtime.Port): void {
    if (port.name !== name) return;
    port.onDisconnect.addListener(() => {
      job.abort();
      // If the extension has gone, there is nothing to tidy up.
      report('jobEnded', {}).catch(() => undefined);
    });
  }
  chrome.runtime.onConnect.addListener(follow);
  job.signal.addEventListener('abort', () => chrome.runtime.onConnect?.removeListener(follow));
}
