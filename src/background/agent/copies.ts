// Keeps the host's copies in step with the library. What is owed is stored first, so it survives a stopped worker
// and a host that cannot be reached.

import { hasExpired } from '../../core/agent/sent-capture.ts';
import { resultOrUndefined } from '../../core/async/sleep.ts';
import { messageOf } from '../../core/error-message.ts';
import { transcriptProgress } from '../../core/speech/transcript.ts';
import { callHost, isHostMissing, putCopy } from '../../services/agent/host.ts';
import {
  forgetSentCopy,
  loadSentCopy,
  type SentCopy,
  saveSentCopy,
  sentIds,
} from '../../services/agent/sent-copies.ts';
import type { Choices } from '../../services/items/audience.ts';
import { choicesIn } from '../../services/items/audience.ts';
import type { AgentCalls } from '../../services/messages/agent-calls.ts';
import {
  type CopyRequest,
  callOffscreen,
  type PreparedCopy,
} from '../../services/messages/offscreen-calls.ts';
import { loadSettings } from '../../services/settings/storage.ts';
import { expectsEnglish } from '../../services/speech/route.ts';
import { DELETED, loadItem } from '../../services/store/captures.ts';
import { isDeleted } from '../../services/store/entries.ts';
import { loadTranscript } from '../../services/store/transcripts.ts';
import { keepingAwake } from '../browser/keep-awake.ts';
import { withOffscreen } from '../browser/offscreen.ts';
import { hideSecretsIfAutomatic } from '../capture/secret-scan.ts';
import { transcribeClip } from '../speech/transcribe.ts';

export const RETRY_ALARM = 'agent-copies';
const RETRY_MINUTES = 0.5;
/** An outdated copy is removed if its replacement takes longer than this. */
const GRACE_MS = 2000;
/** Send does not wait for all of a long transcript. The copy is replaced when that is whole. */
const TRANSCRIPT_WAIT_MS = 20_000;

const withCopyLock = <T>(id: string, work: () => Promise<T>): Promise<T> =>
  navigator.locks.request(`agent-${id}`, () => keepingAwake(work()));

interface Inputs {
  readonly choices: Choices;
  readonly revision: number;
  readonly stamp: string;
}

/** What a copy made now would depend on. Undefined if there should be no copy. */
async function currentInputs(id: string): Promise<Inputs | undefined> {
  const [item, isGone, settings] = await Promise.all([loadItem(id), isDeleted(id), loadSettings()]);
  if (!item || isGone || settings.aiDisabled) return undefined;
  const choices = choicesIn(settings);
  const transcript = item.kind === 'clip' ? await loadTranscript(item) : undefined;
  // A transcript counts only when it is whole, or each new line would replace the copy.
  const words =
    item.kind === 'clip' && transcript && transcriptProgress(item, transcript) === 1 && transcript;
  const inputs = JSON.stringify([item.revision, choices, words]);
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(inputs));
  return { choices, revision: item.revision, stamp: new Uint8Array(digest).toBase64() };
}

const prepare = (request: CopyRequest): Promise<PreparedCopy | null> =>
  withOffscreen(() => callOffscreen('prepareAgentCopy', request));

async function remove(id: string, copy: SentCopy): Promise<void> {
  await saveSentCopy(id, { sentAt: copy.sentAt, note: '', basis: { captures: [] }, isWithdrawn: true });
  try {
    await callHost({ type: 'withdraw', id });
    await forgetSentCopy(id);
  } catch (error) {
    // The record stays, and the host is asked again if it comes back, in case it went some other way.
    if (!isHostMissing(error)) throw error;
  }
}

async function replace(id: string, copy: SentCopy, { choices, revision, stamp }: Inputs): Promise<void> {
  // A host that takes no new copy may still give up the old one.
  const dropOutdated = (): Promise<unknown> => callHost({ type: 'withdraw', id });
  await saveSentCopy(id, { ...copy, stamp: undefined });
  if (copy.problem) await dropOutdated().then(() => callHost({ type: 'hello' }));
  const preparing = prepare({ ...copy, captureId: id, choices });
  if ((await resultOrUndefined(GRACE_MS, preparing)) === undefined) await dropOutdated();
  const prepared = await preparing;
  if (!prepared) return remove(id, copy);
  const next = { ...copy, basis: prepared.basis, stamp: undefined, problem: undefined };
  await saveSentCopy(id, next);
  if ((await currentInputs(id))?.revision !== revision) {
    // More was hidden while this one was made, and the update that follows will send that.
    await dropOutdated();
    return;
  }
  await putCopy(prepared.record).catch(async (error: unknown) => {
    await dropOutdated();
    throw error;
  });
  await saveSentCopy(id, { ...next, stamp });
}

/** Stores why `work` failed, and has it tried again. */
async function retryingLater(id: string, failure: string, work: Promise<void>): Promise<void> {
  try {
    await work;
  } catch (error) {
    const copy = await loadSentCopy(id);
    const unless = isHostMissing(error) ? ' If you have run “disconnect”, the copy is gone already.' : '';
    const problem = `${failure} ${messageOf(error)}${unless}`;
    if (copy) await saveSentCopy(id, { ...copy, problem });
    await chrome.alarms.create(RETRY_ALARM, { delayInMinutes: RETRY_MINUTES });
    throw new Error(problem);
  }
}

const removeOrRetry = (id: string, copy: SentCopy): Promise<void> =>
  retryingLater(id, 'The agent’s copy is not withdrawn yet, and may still be read.', remove(id, copy));

export async function updateCopy(id: string): Promise<void> {
  await withCopyLock(id, async () => {
    const copy = await loadSentCopy(id);
    if (!copy) return;
    // The command serves no expired copy, so there is no need to keep trying.
    if (hasExpired(copy))
      return remove(id, copy)
        .catch(() => undefined)
        .then(() => forgetSentCopy(id));
    const inputs = copy.isWithdrawn ? undefined : await currentInputs(id).catch(() => undefined);
    if (!inputs) return removeOrRetry(id, copy);
    if (inputs.stamp === copy.stamp) return;
    const failure = 'The agent’s copy is not replaced yet, and may still show what you have hidden since.';
    await retryingLater(id, failure, replace(id, copy, inputs));
  });
}

/** Nobody is waiting for this. A failure is stored, shown in Settings and tried again. */
export const updateQuietly = (id: string): Promise<void> => updateCopy(id).catch(() => undefined);

export async function updateAllCopies(): Promise<void> {
  for (const id of await sentIds()) await updateQuietly(id);
}

export const withdrawCopy = (id: string): Promise<void> =>
  withCopyLock(id, async () => {
    const copy = await loadSentCopy(id);
    if (copy) await removeOrRetry(id, copy);
  });

async function awaitTranscript(id: string): Promise<void> {
  const settings = await loadSettings();
  if (settings.withheldContext.includes('transcript')) return;
  await resultOrUndefined(TRANSCRIPT_WAIT_MS, transcribeClip(id, { mayBegin: expectsEnglish(settings) }));
}

export function sendCopy({
  captureId: id,
  note,
  pictureId,
}: Parameters<AgentCalls['send']>[0]): Promise<readonly string[]> {
  return withCopyLock(id, async () => {
    await callHost({ type: 'hello' });
    await Promise.all([hideSecretsIfAutomatic(id), awaitTranscript(id)]);
    for (;;) {
      const inputs = await currentInputs(id);
      const sending = { note, pictureId, sentAt: Date.now() };
      const prepared = inputs && (await prepare({ ...sending, captureId: id, choices: inputs.choices }));
      if (!prepared) throw new Error(DELETED);
      // An agent that is waiting reads the copy at once, so an edit made meanwhile has to be in it.
      if ((await loadItem(id))?.revision !== inputs.revision) continue;
      const copy = { ...sending, basis: prepared.basis };
      await saveSentCopy(id, copy);
      await putCopy(prepared.record).catch(async (error: unknown) => {
        // The user is told that it was not sent, so it must not arrive later.
        await removeOrRetry(id, copy).catch(() => undefined);
        throw error;
      });
      await saveSentCopy(id, { ...copy, stamp: inputs.stamp });
      return prepared.record.omissions;
    }
  });
}
