import { resultOrUndefined } from '../../core/async/sleep.ts';
import { stepsIn } from '../../services/messages/steps-calls.ts';
import { throwNotStored } from '../../services/store/not-stored.ts';
import { addGap, createStepSet } from '../../services/store/steps.ts';
import { openEditor } from '../browser/editor-tab.ts';
import { keepingAwake } from '../browser/keep-awake.ts';
import type { PageTab } from '../browser/page-tab.ts';
import { describeEnvironment } from './environment.ts';
import { clearInbox } from './inbox.ts';
import { createMasker } from './masking.ts';
import { untilPicturesStored } from './record.ts';
import { installScripts, unregisterScripts } from './scripts.ts';
import { loadSession, type Session, saveSession, showOnIcon, withSession } from './session.ts';
import { forgetShots, takeShot } from './shots.ts';

const ANSWER_MS = 5000;
const CANNOT_RECORD = 'Steps cannot be recorded on this page. Open a web page, let it load, and try again.';

/** Waits until the page's last reports are stored, unless it is hung, closed or on another origin. */
const endInPage = (tabId: number): Promise<unknown> => resultOrUndefined(ANSWER_MS, stepsIn(tabId)('end'));

/** The page's reports wait for the session's lock, so the first shot comes before the first step. */
async function attachTo({ id, url }: PageTab): Promise<void> {
  try {
    await installScripts(id, url);
  } catch (cause) {
    // The page's reports wait for the lock that is held here, so its answer cannot be awaited.
    endInPage(id);
    await unregisterScripts();
    throw new Error(CANNOT_RECORD, { cause });
  }
  await takeShot(id).catch(() => undefined);
}

async function start(tab: PageTab): Promise<void> {
  const [environment] = await Promise.all([describeEnvironment(tab.id), attachTo(tab)]);
  const mask = await createMasker([]);
  const [captureId, url] = [crypto.randomUUID(), mask.text(tab.url)];
  try {
    await createStepSet(captureId, { title: mask.text(tab.title), url }, { ...environment, url });
  } catch (error) {
    await unregisterScripts();
    throwNotStored(error);
  }
  const { origin } = new URL(tab.url);
  await saveSession({ captureId, tabId: tab.id, origin, state: 'recording', secrets: [] });
  await showOnIcon(tab.id, 'recording');
}

/** Every ending comes through here. Returns the id of the set, unless the recording had ended already. */
export async function endSteps(tabId: number): Promise<string | undefined> {
  await endInPage(tabId);
  return withSession(async (session) => {
    if (session?.tabId !== tabId) return undefined;
    await Promise.all([saveSession(undefined), clearInbox(), unregisterScripts(), showOnIcon(tabId)]);
    await keepingAwake(untilPicturesStored());
    forgetShots();
    return session.captureId;
  });
}

export async function finishSteps(tabId: number, notice?: string): Promise<void> {
  const id = await endSteps(tabId);
  if (id) await openEditor({ id, ...(notice && { notice }) }, tabId);
}

/** One tab is recorded at a time. A recording in another tab ends, and is in the library. */
export async function toggleSteps(tab: PageTab): Promise<void> {
  const running = await loadSession();
  if (running?.tabId === tab.id) return void (await handleIconClick(tab));
  if (running) await endSteps(running.tabId);
  await withSession(async (session) => session ?? start(tab));
}

export async function pause(session: Session, state: 'paused' | 'away'): Promise<Session> {
  forgetShots();
  await showOnIcon(session.tabId, state);
  if (state === 'away') {
    await unregisterScripts();
    await addGap(session.captureId, { kind: 'other-site' });
  }
  return { ...session, state, lastStepId: undefined };
}

/** In the recorded tab the icon resumes after a pause, and otherwise finishes. Returns whether it did either. */
export async function handleIconClick(tab: PageTab): Promise<boolean> {
  const clicked = await loadSession();
  if (clicked?.tabId !== tab.id) return false;
  if (clicked.state === 'recording' && clicked.origin === URL.parse(tab.url)?.origin)
    await finishSteps(tab.id);
  else
    await resume(tab).catch(() =>
      finishSteps(tab.id, 'That page could not be recorded, so the steps end here.'),
    );
  return true;
}

const resume = (tab: PageTab): Promise<void> =>
  withSession(async (session) => {
    if (session?.tabId !== tab.id) return;
    await attachTo(tab);
    await saveSession({ ...session, origin: new URL(tab.url).origin, state: 'recording' });
    await showOnIcon(tab.id, 'recording');
  });
