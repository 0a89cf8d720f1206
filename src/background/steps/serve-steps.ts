import { sleep } from '../../core/async/sleep.ts';
import { messageOf } from '../../core/error-message.ts';
import { explainGap } from '../../core/gaps/describe.ts';
import type { Gap } from '../../core/gaps/gap.ts';
import { withoutKeystrokeEchoes } from '../../core/steps/keystroke-echoes.ts';
import type { Action } from '../../core/steps/steps.ts';
import { withSecrets } from '../../core/steps/typed-secrets.ts';
import type { StepsReport, StepsState } from '../../services/messages/steps-calls.ts';
import { onChange } from '../../services/store/changes.ts';
import { isDeleted } from '../../services/store/entries.ts';
import { addGap, appendLog } from '../../services/store/steps.ts';
import { msUntilNextShot } from '../capture/screenshot.ts';
import { endSteps, finishSteps, pause } from './controls.ts';
import type { Sender } from './inbox.ts';
import { serveReports } from './inbox.ts';
import { createMasker } from './masking.ts';
import { recordStep } from './record.ts';
import { unregisterScripts } from './scripts.ts';
import { loadSession, type Session, saveSession, showOnIcon, withSession } from './session.ts';
import { takeShot } from './shots.ts';

const stateOf = ({ state }: Session): StepsState => (state === 'away' ? 'ended' : state);

/** Applies a change if the sender is the recorded tab, and has not had it applied. Any other tab is told to stop. */
function update(
  { tabId, receipt }: Sender,
  change: (session: Session) => Session | Promise<Session>,
): Promise<StepsState> {
  return withSession(async (session) => {
    if (session?.tabId !== tabId || session.isFull) return 'ended';
    if (receipt && receipt.number <= (session.applied?.[receipt.recorderId] ?? 0)) return stateOf(session);
    try {
      const changed = await change(session);
      if (receipt)
        await saveSession({
          ...changed,
          applied: { ...changed.applied, [receipt.recorderId]: receipt.number },
        });
      else if (changed !== session) await saveSession(changed);
      if (changed.isFull) finishSteps(tabId);
      return stateOf(changed);
    } catch (error) {
      const gap: Gap = { kind: 'steps-not-stored', detail: messageOf(error) };
      // The store may refuse the gap as well, and then only the editor's notice tells of it.
      addGap(session.captureId, gap).then(
        () => finishSteps(tabId),
        () => finishSteps(tabId, explainGap(gap)),
      );
      return 'ended';
    }
  });
}

const whileRecording = (
  sender: Sender,
  change: (session: Session) => Promise<Session>,
): Promise<StepsState> =>
  update(sender, (session) => (session.state === 'recording' ? change(session) : session));

/** A step's id comes from its report, so a report that is applied again after a stop replaces its own step. */
const stepIdOf = ({ receipt }: Sender): string => `${receipt?.recorderId}-${receipt?.number}`;

/** Chrome hides a tab's address once it has taken back `activeTab`. */
async function checkOrigin(session: Session): Promise<Session> {
  const tab = await chrome.tabs.get(session.tabId).catch(() => undefined);
  const hasLeft = tab && URL.parse(tab.url ?? '')?.origin !== session.origin;
  if (hasLeft && session.state !== 'away') return pause(session, 'away');
  // A navigation clears what the icon shows for its tab.
  await showOnIcon(session.tabId, session.state);
  return session;
}

function arrived({ action, at }: StepsReport<'arrived'>, sender: Sender): Promise<StepsState> {
  const { documentId } = sender;
  return update(sender, async (earlier) => {
    const session = await checkOrigin(earlier);
    if (session.state !== 'recording' || session.documentId === documentId || !('url' in action))
      return session;
    // At the start and after a pause, no recorded step has led here.
    const opening: Action = { kind: 'navigate', url: action.url, isCaused: false };
    return recordStep(
      { ...session, documentId },
      { id: stepIdOf(sender), action: session.lastStepId ? action : opening, at },
    );
  });
}

function noteSecrets(sender: Sender, values: readonly string[]): Promise<StepsState> {
  return update(sender, (session) => {
    // A value that was read in the middle of typing is no secret of its own.
    const unknown = values.filter((value) => !session.secrets.some((secret) => secret.startsWith(value)));
    return { ...session, secrets: withSecrets(session.secrets, unknown) };
  });
}

async function changed(sender: Sender): Promise<StepsState> {
  const state = await update(sender, (session) => session);
  // If this shot fails, the next step takes an earlier one or goes without.
  const shot = state === 'recording' ? await takeShot(sender.tabId).catch(() => undefined) : undefined;
  if (shot?.secrets.length) await noteSecrets(sender, shot.secrets);
  await sleep(msUntilNextShot());
  return state;
}

async function ordered({ order }: StepsReport<'ordered'>, sender: Sender): Promise<StepsState> {
  if (order !== 'finish') {
    return update(sender, (session) =>
      order === 'pause' ? pause(session, 'paused') : checkOrigin({ ...session, state: 'recording' }),
    );
  }
  // This is not awaited, because finishing waits for the page's other reports.
  if ((await loadSession())?.tabId === sender.tabId) finishSteps(sender.tabId);
  return 'ended';
}

async function endIfDeleted(id: string): Promise<void> {
  const session = await loadSession();
  if (session?.captureId === id && (await isDeleted(id))) await endSteps(session.tabId);
}

export function serveSteps(): void {
  serveReports({
    arrived,
    ordered,
    changed: (_, sender) => changed(sender),
    secretsSeen: ({ secrets }, sender) => noteSecrets(sender, secrets),
    acted: ({ secret = '', ...occurrence }, sender) =>
      whileRecording(sender, (session) =>
        recordStep(
          { ...session, secrets: withSecrets(session.secrets, [secret]) },
          { ...occurrence, id: stepIdOf(sender) },
        ),
      ),
    logged: ({ entries, dropped, keystrokes }, sender) =>
      whileRecording(sender, async (session) => {
        const mask = await createMasker(session.secrets);
        await appendLog(
          session.captureId,
          entries.map((entry) => withoutKeystrokeEchoes(mask.entry(entry), keystrokes)),
        );
        if (dropped > 0) await addGap(session.captureId, { kind: 'log-flood' });
        return session;
      }),
  });
  // Without a listener, Chrome would close the page's port at once.
  chrome.runtime.onConnect.addListener(() => undefined);
  chrome.tabs.onUpdated.addListener(async (tabId, { status }) => {
    if (status && (await loadSession())?.tabId === tabId) await update({ tabId }, checkOrigin);
  });
  chrome.tabs.onRemoved.addListener(async (tabId) => {
    if ((await loadSession())?.tabId === tabId) await endSteps(tabId);
  });
  onChange('entry', endIfDeleted);
  // The set may have been deleted while no worker was running.
  withSession(async (session) => (session ? void endIfDeleted(session.captureId) : unregisterScripts()));
}
