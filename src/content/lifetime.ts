const CHECK_MS = 100;

const orphaning = new AbortController();

/** Aborts when the extension that injected this script has been updated, turned off or removed. */
export const orphaned: AbortSignal = orphaning.signal;

/** Chrome leaves such a script running and sends it no event, so it has to check for as long as it shows anything. */
export function watchForOrphaning(until: AbortSignal): void {
  const timer = setInterval(() => chrome.runtime?.id || orphaning.abort(), CHECK_MS);
  until.addEventListener('abort', () => clearInterval(timer));
}
