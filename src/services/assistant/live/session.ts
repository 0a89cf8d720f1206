import type { LiveServerContent, LiveServerMessage } from '@google/genai';
import { sleep } from '../../../core/async/sleep.ts';
import { explainClose, isRejection, permanentError } from './close-reasons.ts';
import { type Connection, connect } from './connection.ts';
import { type LiveAccount, setupMessage } from './protocol.ts';

const BACKOFF_MS = [250, 1000, 2000, 4000, 8000, 15_000];
/** After a connection has lasted this long, the backoff starts again from its shortest delay. */
const STABLE_CONNECTION_MS = 30_000;

export interface SessionListener {
  briefing(): Promise<string>;
  onConnected(connection: Connection): void;
  onContent(content: LiveServerContent): void;
  /** The server no longer has the session, so the next connection begins a new one. */
  onForgotten(): void;
}

/** Runs one session, reconnecting as often as needed. It ends only by rejecting. */
export async function runLiveSession(
  account: LiveAccount,
  signal: AbortSignal,
  listener: SessionListener,
): Promise<never> {
  let resumptionHandle: string | undefined;
  let [failures, hasConnected] = [0, false];
  for (;;) {
    let readyAt: number | undefined;
    let [mustReconnect, isMidTurn, isResumable] = [false, false, true];

    function onReady(connection: Connection): void {
      [readyAt, hasConnected] = [Date.now(), true];
      listener.onConnected(connection);
    }

    function onMessage(message: LiveServerMessage, connection: Connection): void {
      const { serverContent: content, sessionResumptionUpdate: update, goAway } = message;
      if (content?.modelTurn || content?.inputTranscription) [isMidTurn, isResumable] = [true, false];
      if (content?.turnComplete) [isMidTurn, failures] = [false, 0];
      if (content) listener.onContent(content);
      if (update?.resumable && update.newHandle)
        [resumptionHandle, isResumable] = [update.newHandle, !isMidTurn];
      mustReconnect ||= goAway !== undefined;
      // After `goAway`, we reconnect between turns, once the resumption handle covers the last turn, so that
      // nobody is cut off.
      if (mustReconnect && isResumable) connection.close();
    }

    const setup = setupMessage(account.model, await listener.briefing(), resumptionHandle);
    const closeInfo = await connect(account.url, setup, signal, { onReady, onMessage });
    signal.throwIfAborted();
    const cause = permanentError(closeInfo, account);
    if (cause) throw cause;
    if (readyAt === undefined && resumptionHandle && isRejection(closeInfo)) {
      resumptionHandle = undefined;
      listener.onForgotten();
      continue;
    }
    if (readyAt !== undefined && Date.now() - readyAt > STABLE_CONNECTION_MS) failures = 0;
    const wait = BACKOFF_MS[failures++];
    // A session that has never connected gives up sooner, so that the user quickly learns that it does not
    // work.
    const shouldGiveUp = hasConnected
      ? readyAt === undefined && isRejection(closeInfo)
      : failures > 1 || isRejection(closeInfo);
    if (wait === undefined || shouldGiveUp) throw explainClose(closeInfo, account, hasConnected);
    await sleep(wait, signal);
  }
}
