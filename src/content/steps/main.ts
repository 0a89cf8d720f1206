// This is injected when a recording starts, and runs at the start of each later page of the same origin.

import type { Action } from '../../core/steps/steps.ts';
import type { ReportName } from '../../services/messages/steps-calls.ts';
import {
  STEPS_PORT,
  type StepsCalls,
  type StepsReport,
  type StepsState,
} from '../../services/messages/steps-calls.ts';
import { serveReplacingEarlierCopy } from '../connect.ts';
import { watchActions } from './actions.ts';
import { type BarCommand, StepsBar } from './bar.ts';
import { watchChanges } from './changes.ts';
import { flushLog, watchLog } from './log.ts';
import { ReportQueue } from './report-queue.ts';
import { secretsInFields } from './sensitive-fields.ts';
import { currentView, shotHandlers, watchPanes } from './shots.ts';
import { watchSecrets } from './watch-secrets.ts';

const reports = new ReportQueue();
const ending = new AbortController();
const bar = new StepsBar(handleBarCommand);
const wasInjected = document.readyState !== 'loading';
let watching: AbortController | undefined;
let noteChange = (): void => {};

const retired: AbortSignal = serveReplacingEarlierCopy<StepsCalls>('steps', {
  ...shotHandlers(),
  end() {
    ending.abort();
    return reports.untilDelivered();
  },
});
const signal = AbortSignal.any([ending.signal, retired]);

async function report<Name extends ReportName>(
  name: Name,
  input: StepsReport<Name>,
): Promise<StepsState | undefined> {
  const state = await reports.send(name, input);
  if (state === 'ended') ending.abort();
  return state;
}

function arrival(): Action {
  const { href: url } = location;
  const { navigationType, from, entry } = navigation.activation ?? {};
  if (navigationType === 'reload') return { kind: 'reload', url };
  if (navigationType !== 'traverse') return { kind: 'navigate', url, isCaused: document.referrer !== '' };
  return { kind: from && entry && entry.index > from.index ? 'forward' : 'back', url };
}

function noticeWorkerStops(until: AbortSignal): void {
  if (until.aborted || !chrome.runtime?.id) return;
  const port = chrome.runtime.connect({ name: STEPS_PORT });
  until.addEventListener('abort', () => port.disconnect());
  port.onDisconnect.addListener(() => {
    if (chrome.runtime.lastError) return;
    noteChange();
    noticeWorkerStops(until);
  });
}

function watch(): void {
  if (watching || signal.aborted) return;
  watching = new AbortController();
  const until = watching.signal;
  const lastKeystrokes = watchSecrets((secrets) => report('secretsSeen', { secrets }), until);
  const stopActions = watchActions((acted) => {
    report('acted', { ...acted, view: currentView() });
    flushLog();
    bar.endIntroduction();
    noteChange();
  });
  const stopLog = watchLog((entries, dropped) =>
    report('logged', { entries, dropped, keystrokes: lastKeystrokes() }),
  );
  until.addEventListener('abort', stopActions);
  until.addEventListener('abort', stopLog);
  noteChange = watchChanges(
    // A shot would make the bar blink while the user is at it.
    { canShoot: () => !bar.isShown, shoot: () => report('changed', {}) },
    until,
  );
  watchPanes(until);
  noticeWorkerStops(until);
}

function stopWatching(): void {
  watching?.abort();
  watching = undefined;
}

function showState(state: StepsState | undefined): void {
  if (state === 'recording') watch();
  else if (state) stopWatching();
  bar.showPaused(!watching);
  if (document.body || document.readyState !== 'loading') bar.open(signal);
  else document.addEventListener('DOMContentLoaded', () => bar.open(signal), { signal });
}

const announce = async (): Promise<void> =>
  showState(await report('arrived', { action: arrival(), at: Date.now() }));

/** What was filled in by the browser, or during a pause, may come back as well. */
const reportSecrets = (): unknown => report('secretsSeen', { secrets: secretsInFields() });

async function handleBarCommand(command: BarCommand): Promise<void> {
  if (command === 'pause' || command === 'finish') {
    showState('paused');
    await report('ordered', { order: command });
    return;
  }
  reportSecrets();
  await report('ordered', { order: 'resume' });
  if (command === 'reload') location.reload();
  else await announce();
}

signal.addEventListener('abort', stopWatching);
addEventListener('pageshow', ({ persisted }) => persisted && announce(), { signal });
for (const type of ['submit', 'pagehide']) addEventListener(type, reportSecrets, { capture: true, signal });
// The page's first script may fail before the worker has answered, so watching does not wait for that.
if (wasInjected) reportSecrets();
const announced = announce();
watch();
if (wasInjected) announced.then(() => bar.introduce());
