const HEARTBEAT_MS = 20_000;

/** Chrome stops a worker that calls no extension API for 30 seconds, even in the middle of its work. */
export function keepingAwake<T>(work: Promise<T>): Promise<T> {
  const heartbeat = setInterval(() => chrome.runtime.getPlatformInfo(), HEARTBEAT_MS);
  return work.finally(() => clearInterval(heartbeat));
}
