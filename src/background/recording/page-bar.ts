import barScript from '../../content/recording/main.ts?script&iife';
import { resultOrUndefined } from '../../core/async/sleep.ts';
import type { BarLayout, RecordingState } from '../../core/recording/recording.ts';
import { editorUrl } from '../../services/browser/pages.ts';
import type { Report } from '../../services/messages/page-reports.ts';
import { callBar } from '../../services/messages/recording-calls.ts';
import { loadRecordingState, onRecordingChange } from '../../services/store/recording-state.ts';
import { bringForward, openEditor } from '../browser/editor-tab.ts';
import { injectBetweenShots } from '../capture/screenshot.ts';
import { pauseRecording, resumeRecording, stopRecording } from './controls.ts';

const SHOW_TIMEOUT_MS = 4000;
const COMMANDS = { pause: pauseRecording, resume: resumeRecording, stop: stopRecording };

const isActive = (state: RecordingState | undefined): state is RecordingState =>
  state !== undefined && state.phase !== 'picking' && state.phase !== 'finishing';

/** The tabs that were given the bar. The list is stored, so that it outlives the service worker. */
async function barTabs(): Promise<number[]> {
  return (await chrome.storage.session.get<{ barTabs?: number[] }>('barTabs')).barTabs ?? [];
}

const setHasBar = (tabId: number, hasBar: boolean): Promise<void> =>
  navigator.locks.request('bar-tabs', async () => {
    const others = (await barTabs()).filter((id) => id !== tabId);
    await chrome.storage.session.set({ barTabs: hasBar ? [...others, tabId] : others });
  });

async function barLayout(): Promise<BarLayout> {
  return (await chrome.storage.session.get<{ barLayout?: BarLayout }>('barLayout')).barLayout ?? {};
}

export const keepBarLayout = (changed: Report<'recordingBarChanged'>, tabId: number): Promise<void> =>
  navigator.locks.request('bar-tabs', async () => {
    if ((await barTabs()).includes(tabId))
      await chrome.storage.session.set({ barLayout: { ...(await barLayout()), ...changed } });
  });

/** Shows, updates or closes a tab's bar to match the recording. Returns false if the tab refused or hung. */
async function syncBar(tabId: number, takesFocus = false): Promise<boolean> {
  async function sendState(): Promise<void> {
    const hadBar = (await barTabs()).includes(tabId);
    // The tab is listed first, so that it also gets a state change that arrives while the bar is being
    // injected.
    await setHasBar(tabId, true);
    const state = await loadRecordingState();
    if (!isActive(state)) {
      await setHasBar(tabId, false);
      return callBar(tabId)('close');
    }
    const layout = await barLayout();
    const show = (): Promise<void> => callBar(tabId)('show', { state, takesFocus, layout });
    try {
      await show().catch(() => injectBetweenShots(tabId, barScript).then(show));
    } catch (error) {
      await setHasBar(tabId, hadBar);
      throw error;
    }
  }
  // The update carries on after the timeout, so that a page that was hung does not keep a stale bar.
  const sending = navigator.locks.request(`bar-${tabId}`, sendState);
  return (
    (await resultOrUndefined(
      SHOW_TIMEOUT_MS,
      sending.then(() => true),
    )) ?? false
  );
}

async function restoreAfterLoad(tabId: number, { status }: chrome.tabs.OnUpdatedInfo): Promise<void> {
  if (status && (await barTabs()).includes(tabId)) await syncBar(tabId);
}

/** Listens only during a recording, because the listener wakes the worker for every page that loads. */
function watchLoads(state: RecordingState | undefined): void {
  if (state) chrome.tabs.onUpdated.addListener(restoreAfterLoad);
  else chrome.tabs.onUpdated.removeListener(restoreAfterLoad);
}

export function startPageBars(): void {
  // The listener must be added synchronously, in case a page load is the event that woke the worker.
  chrome.tabs.onUpdated.addListener(restoreAfterLoad);
  loadRecordingState().then(watchLoads);
  onRecordingChange(async (state) => {
    watchLoads(state);
    const tabs = new Set(await barTabs());
    if (state?.source === 'display') tabs.add(state.pickedTabId ?? state.tabId);
    if (!state) chrome.storage.session.remove('barLayout');
    for (const tabId of tabs) syncBar(tabId);
  });
}

/** The editor also has Stop Recording, so it is the fallback when a page cannot show the bar. */
async function focusOrOpenEditor(besideTabId: number): Promise<void> {
  const pages = await chrome.runtime.getContexts({ contextTypes: ['TAB'] });
  const editor = pages.findLast(({ documentUrl }) => documentUrl?.startsWith(editorUrl()));
  if (!editor || !(await bringForward(editor.tabId))) await openEditor({}, besideTabId);
}

/** Handles a click on the toolbar icon during a recording. Returns false if nothing is being recorded. */
export async function showRecordingControls(tabId: number): Promise<boolean> {
  const state = await loadRecordingState();
  if (!isActive(state)) return false;
  const isShown = await (state.source === 'capture' ? bringForward(state.tabId) : syncBar(tabId, true));
  if (!isShown) await focusOrOpenEditor(tabId);
  return true;
}

export async function handleBarCommand({ order }: Report<'recordingOrdered'>, tabId: number): Promise<void> {
  if (!(await barTabs()).includes(tabId)) throw new Error('This tab has no recording bar.');
  await COMMANDS[order]();
}
