import { messageOf } from '../../core/error-message.ts';
import { withoutKeystrokeEchoes } from '../../core/steps/keystroke-echoes.ts';
import { type Action, MOST_STEPS } from '../../core/steps/steps.ts';
import { withSecrets } from '../../core/steps/typed-secrets.ts';
import {
  type StepsReport,
  type StepsSender,
  type StepsState,
  serveStepsReports,
} from '../../services/messages/steps-calls.ts';
import { addOmission, appendLog } from '../../services/store/steps.ts';
import { endSteps, finishSteps, pause } from './controls.ts';
import { createMasker } from './masking.ts';
import { recordStep } from './record.ts';
import { unregisterScripts } from './scripts.ts';
import { loadSession, type Session, saveSession, showOnIcon, withSession } from './session.ts';
import { takeShot } from './shots.ts';

const FLOODED = 'The page logged too much for all of it to be kept.';
const FULL = `A recording holds up to ${MOST_STEPS} steps, so this one ended there.`;

/** Applies a change if this tab is the recorded one. Any other tab is told to stop. */
function update(
  tabId: number,
  change: (session: Session) => Session | Promise<Session>,
): Promise<StepsState> {
  return withSession(async (session) => {
    if (session?.tabId !== tabId || session.isFull) return 'ended';
    try {
      const changed = await change(session);
      if (changed !== session) await saveSession(changed);
      if (changed.isFull) finishSteps(tabId, FULL);
      return changed.state === 'away' ? 'ended' : changed.state;
    } catch (error) {
      finishSteps(tabId, `The recording ended, because it could not be stored: ${messageOf(error)}`);
      return 'ended';
    }
  });
}

const whileRecording = (tabId: number, change: (session: Session) => Promise<Session>): Promise<StepsState> =>
  update(tabId, (session) => (session.state === 'recording' ? change(session) : session));

/** Chrome hides a tab's address once it has taken back `activeTab`. */
async function checkOrigin(session: Session): Promise<Session> {
  const tab = await chrome.tabs.get(session.tabId).catch(() => undefined);
  const hasLeft = tab && URL.parse(tab.url ?? '')?.origin !== session.origin;
  if (hasLeft && session.state !== 'away') return pause(session, 'away');
  // A navigation clears what the icon shows for its tab.
  await showOnIcon(session.tabId, session.state);
  return session;
}

function arrived(
  { action }: StepsReport<'arrived'>,
  { tabId, documentId }: StepsSender,
): Promise<StepsState> {
  const at = Date.now();
  return update(tabId, async (earlier) => {
    const session = await checkOrigin(earlier);
    if (session.state !== 'recording' || session.documentId === documentId || !('url' in action))
      return session;
    // At the start and after a pause, no recorded step has led here.
    const opening: Action = { kind: 'navigate', url: action.url, isCaused: false };
    return recordStep({ ...session, documentId }, { action: session.lastStepId ? action : opening, at });
  });
}

function noteSecrets(tabId: number, values: readonly string[]): Promise<StepsState> {
  return update(tabId, (session) => {
    // A value that was read in the middle of typing is no secret of its own.
    const unknown = values.filter((value) => !session.secrets.some((secret) => secret.startsWith(value)));
    return { ...session, secrets: withSecrets(session.secrets, unknown) };
  });
}

async function changed(tabId: number): Promise<StepsState> {
  const state = await update(tabId, (session) => session);
  const shot = state === 'recording' ? await takeShot(tabId).catch(() => undefined) : undefined;
  return shot?.secrets.length ? noteSecrets(tabId, shot.secrets) : state;
}

async function ordered({ order }: StepsReport<'ordered'>, { tabId }: StepsSender): Promise<StepsState> {
  if (order !== 'finish') {
    return update(tabId, (session) =>
      order === 'pause' ? pause(session, 'paused') : checkOrigin({ ...session, state: 'recording' }),
    );
  }
  if ((await loadSession())?.tabId === tabId) await finishSteps(tabId);
  return 'ended';
}

export function serveSteps(): void {
  serveStepsReports({
    arrived,
    ordered,
    changed: (_, { tabId }) => changed(tabId),
    secretsSeen: ({ secrets }, { tabId }) => noteSecrets(tabId, secrets),
    acted: ({ secret = '', ...occurrence }, { tabId }) =>
      whileRecording(tabId, (session) =>
        recordStep({ ...session, secrets: withSecrets(session.secrets, [secret]) }, occurrence),
      ),
    logged: ({ entries, dropped, keystrokes }, { tabId }) =>
      whileRecording(tabId, async (session) => {
        const mask = await createMasker(session.secrets);
        await appendLog(
          session.captureId,
          entries.map((entry) => withoutKeystrokeEchoes(mask.entry(entry), keystrokes)),
        );
        if (dropped > 0) await addOmission(session.captureId, FLOODED);
        return session;
      }),
  });
  // Without a listener, Chrome would close the page's port at once.
  chrome.runtime.onConnect.addListener(() => undefined);
  chrome.tabs.onUpdated.addListener(async (tabId, { status }) => {
    if (status && (await loadSession())?.tabId === tabId) await update(tabId, checkOrigin);
  });
  chrome.tabs.onRemoved.addListener(async (tabId) => {
    if ((await loadSession())?.tabId === tabId) await endSteps(tabId);
  });
  withSession(async (session) => session ?? unregisterScripts());
}
