import { createCaller, type Handlers, serve } from '../services/messages/channel.ts';
import type { PageReports } from '../services/messages/page-reports.ts';
import { orphaned } from './lifetime.ts';

export const report = createCaller<PageReports>('page');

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
