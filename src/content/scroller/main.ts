import type { Handlers } from '../../services/messages/channel.ts';
import { SCROLLER_CHANNEL, type ScrollerCalls } from '../../services/messages/scroller-calls.ts';
import { endWithPort, serveReplacingEarlierCopy } from '../connect.ts';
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

endWithPort(SCROLLER_CHANNEL, ended);
retired.addEventListener('abort', () => ended.abort());
addEventListener('pagehide', () => ended.abort(), { signal: ended.signal });
