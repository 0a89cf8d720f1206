import type { LiveServerContent, LiveServerMessage } from '@google/genai';
import { sleep } from '../../../core/sleep.ts';
import { explainClosure, isRefusal, lastingCause } from './closures.ts';
import { type Connection, connect } from './connection.ts';
import { type LiveAccount, setupMessage } from './wire.ts';

const BACKOFF_MS = [250, 1000, 2000, 4000, 8000, 15_000];
/** A connection that lasted this long was a good one, so the waits begin again. */
const STEADY_MS = 30_000;

export interface SessionListener {
  briefing(): Promise<string>;
  onConnected(connection: Connection): void;
  onContent(content: LiveServerContent): void;
  /** The server no longer has the session, so the next connection begins a new one. */
  onForgotten(): void;
}

/** Keeps one session going over as many connections as it takes. It ends only by rejecting. */
export async function keepSession(
  account: LiveAccount,
  signal: AbortSignal,
  listener: SessionListener,
): Promise<never> {
  let handle: string | undefined;
  let [failures, hasTalked] = [0, false];
  for (;;) {
    let readyAt: number | undefined;
    let [isLeaving, isMidTurn, isSaved] = [false, false, true];

    function onReady(connection: Connection): void {
      [readyAt, hasTalked] = [Date.now(), true];
      listener.onConnected(connection);
    }

    function onMessage(message: LiveServerMessage, connection: Connection): void {
      const { serverContent: content, sessionResumptionUpdate: update, goAway } = message;
      if (content?.modelTurn || content?.inputTranscription) [isMidTurn, isSaved] = [true, false];
      if (content?.turnComplete) [isMidTurn, failures] = [false, 0];
      if (content) listener.onContent(content);
      if (update?.resumable && update.newHandle) [handle, isSaved] = [update.newHandle, !isMidTurn];
      isLeaving ||= goAway !== undefined;
      // Leaving between turns, with a handle that holds the last one, cuts nobody off.
      if (isLeaving && isSaved) connection.close();
    }

    const setup = setupMessage(account.model, await listener.briefing(), handle);
    const closure = await connect(account.url, setup, signal, { onReady, onMessage });
    signal.throwIfAborted();
    const cause = lastingCause(closure, account);
    if (cause) throw cause;
    if (readyAt === undefined && handle && isRefusal(closure)) {
      handle = undefined;
      listener.onForgotten();
      continue;
    }
    if (readyAt !== undefined && Date.now() - readyAt > STEADY_MS) failures = 0;
    const wait = BACKOFF_MS[failures++];
    // Someone who has only just pressed the button should soon hear that it does not work.
    const isHopeless = hasTalked
      ? readyAt === undefined && isRefusal(closure)
      : failures > 1 || isRefusal(closure);
    if (wait === undefined || isHopeless) throw explainClosure(closure, account, hasTalked);
    await sleep(wait, signal);
  }
}
