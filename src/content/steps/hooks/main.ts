// This runs in the page's own world, where the page can see and change it. So it holds nothing of the extension's.

import { FLUSH, START, STOP } from '../log-channel.ts';
import { hookConsole } from './console.ts';
import { watchErrors } from './errors.ts';
import { hookFetch } from './fetch.ts';
import { Reporter } from './reporter.ts';
import { watchResources } from './resources.ts';
import { hookXhr } from './xhr.ts';

const REPLACED = 'screenshot-capture-pro:hooks-replaced';

function serve(topWindow: Window): void {
  let reporter: Reporter | undefined;

  function start(): void {
    if (reporter && !reporter.signal.aborted) return;
    reporter = new Reporter(topWindow);
    for (const install of [hookConsole, watchErrors, hookFetch, hookXhr, watchResources]) install(reporter);
  }

  const lifetime = new AbortController();
  const { signal } = lifetime;
  function retire(): void {
    reporter?.stop();
    lifetime.abort();
  }

  dispatchEvent(new Event(REPLACED));
  addEventListener(REPLACED, retire, { signal });
  addEventListener('pagehide', ({ persisted }) => (persisted ? reporter?.flush() : reporter?.leave()), {
    signal,
  });
  // A frame that is gone must not be kept alive by its listeners on the top window.
  if (window !== topWindow)
    addEventListener('pagehide', ({ persisted }) => persisted || retire(), { signal });
  topWindow.addEventListener(START, start, { signal });
  topWindow.addEventListener(FLUSH, () => reporter?.flush(), { signal });
  topWindow.addEventListener(STOP, () => reporter?.stop(), { signal });
  // The page's first script may fail before `watchLog` is called, so the hooks do not wait for it.
  start();
}

/** The prototype of a window on another origin reads as null. */
if (top && Object.getPrototypeOf(top)) serve(top);
