import barScript from '../../content/recording/main.ts?script&iife';
import type { RecordingState } from '../../core/recording.ts';
import { ifAnswered } from '../../core/sleep.ts';
import { barIn } from '../../services/messages/bar-calls.ts';
import type { Report } from '../../services/messages/page-reports.ts';
import { editorUrl } from '../../services/pages.ts';
import { bringForward, openEditor } from '../editor-tab.ts';
import { inject } from '../inject.ts';
import {
  onRecordingChange,
  pauseRecording,
  recordingState,
  resumeRecording,
  stopRecording,
} from './controls.ts';

const SHOW_MS = 4000;
const STEP_ASIDE_MS = 500;
const ORDERS = { pause: pauseRecording, resume: resumeRecording, stop: stopRecording };

const isUnderWay = (state: RecordingState | undefined): state is RecordingState =>
  state !== undefined && state.phase !== 'picking' && state.phase !== 'finishing';

/** The tabs that were given the bar. The list is stored, so that it outlives the service worker. */
async function barTabs(): Promise<number[]> {
  return (await chrome.storage.session.get<{ barTabs?: number[] }>('barTabs')).barTabs ?? [];
}

const setListed = (tabId: number, isListed: boolean): Promise<void> =>
  navigator.locks.request('bar-tabs', async () => {
    const others = (await barTabs()).filter((id) => id !== tabId);
    await chrome.storage.session.set({ barTabs: isListed ? [...others, tabId] : others });
  });

/** Brings a tab's bar in line with the recording. Says whether Chrome and the page let it. */
async function refresh(tabId: number, takesFocus = false): Promise<boolean> {
  async function tell(): Promise<void> {
    const hadBar = (await barTabs()).includes(tabId);
    // Listed first, so that it is told of a change that comes while the bar is on its way.
    await setListed(tabId, true);
    const state = await recordingState();
    if (!isUnderWay(state)) {
      await setListed(tabId, false);
      return barIn(tabId)('close');
    }
    const show = (): Promise<void> => barIn(tabId)('show', { state, takesFocus });
    try {
      await show().catch(() => inject(tabId, barScript).then(show));
    } catch (error) {
      await setListed(tabId, hadBar);
      throw error;
    }
  }
  // A late answer is still acted on, so that a page that was hung is left with no stale bar.
  const telling = navigator.locks.request(`bar-${tabId}`, tell);
  return (
    (await ifAnswered(
      SHOW_MS,
      telling.then(() => true),
    )) ?? false
  );
}

async function restoreAfterLoad(tabId: number, { status }: chrome.tabs.OnUpdatedInfo): Promise<void> {
  if (status && (await barTabs()).includes(tabId)) await refresh(tabId);
}

/** A listener left on would wake the worker for every page that loads. */
function watchLoads(state: RecordingState | undefined): void {
  if (state) chrome.tabs.onUpdated.addListener(restoreAfterLoad);
  else chrome.tabs.onUpdated.removeListener(restoreAfterLoad);
}

export function startPageBars(): void {
  // It must be there from the start, in case a load is what woke the worker.
  chrome.tabs.onUpdated.addListener(restoreAfterLoad);
  recordingState().then(watchLoads);
  onRecordingChange(async (state) => {
    watchLoads(state);
    const tabs = new Set(await barTabs());
    if (state?.source === 'display') tabs.add(state.tabId);
    for (const tabId of tabs) refresh(tabId);
  });
}

/** The editor has Stop Recording too. */
async function showAnEditor(besideTabId: number): Promise<void> {
  const pages = await chrome.runtime.getContexts({ contextTypes: ['TAB'] });
  const editor = pages.findLast(({ documentUrl }) => documentUrl?.startsWith(editorUrl()));
  if (!editor || !(await bringForward(editor.tabId))) await openEditor({}, besideTabId);
}

/** The icon's job during a recording. Says whether there is one. */
export async function showRecordingControls(tabId: number): Promise<boolean> {
  const state = await recordingState();
  if (!isUnderWay(state)) return false;
  const isShown = await (state.source === 'capture' ? bringForward(state.tabId) : refresh(tabId, true));
  if (!isShown) await showAnEditor(tabId);
  return true;
}

export async function obeyBar({ order }: Report<'recordingOrdered'>, tabId: number): Promise<void> {
  if (!(await barTabs()).includes(tabId)) throw new Error('This tab has no recording bar.');
  await ORDERS[order]();
}

/** Keeps the bar and its drawings out of a screenshot. */
export async function withoutBar(tabId: number, capture: () => Promise<void>): Promise<void> {
  if (!(await barTabs()).includes(tabId)) return capture();
  await navigator.locks
    .request(`bar-${tabId}`, async () => {
      await ifAnswered(STEP_ASIDE_MS, barIn(tabId)('stepAside'));
      await capture();
    })
    .finally(() => void refresh(tabId));
}
