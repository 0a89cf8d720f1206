import type { Handlers } from '../../services/messages/channel.ts';
import { SCROLLER_CHANNEL, type ScrollerCalls } from '../../services/messages/scroller-calls.ts';
import { serveReplacingEarlierCopy } from '../connect.ts';
import { startSession } from './session.ts';

const ended = new AbortController();
let session: Handlers<ScrollerCalls> | undefined;

function currentSession(): Handlers<ScrollerCalls> {
  ended.signal.throwIfAborted();
  session ??= startSession(ended.signal);
  return session;
}

const retired = serveReplacingEarlierCopy<ScrollerCalls>(SCROLLER_CHANNEL, {
  show: (input) => currentSession().show(input),
  read: () => currentSession().read(),
  review: () => currentSession().review(),
});

/** The port closes when the worker is done, and also when it dies, so the page is put back either way. */
function endWithPort(port: chrome.runtime.Port): void {
  if (port.name === SCROLLER_CHANNEL) port.onDisconnect.addListener(() => ended.abort());
}

chrome.runtime.onConnect.addListener(endWithPort);
ended.signal.addEventListener('abort', () => chrome.runtime.onConnect?.removeListener(endWithPort));
retired.addEventListener('abort', () => ended.abort());
addEventListener('pagehide', () => ended.abort(), { signal: ended.signal });
