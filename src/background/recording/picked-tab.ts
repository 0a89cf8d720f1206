import barScript from '../../content/recording/main.ts?script&iife';
import { resultOrUndefined } from '../../core/async/sleep.ts';
import { pageTitle } from '../../core/capture/page-address.ts';
import { elapsedMs } from '../../core/recording/recording.ts';
import { markerOf } from '../../core/recording/tab-marker.ts';
import type { Report } from '../../services/messages/page-reports.ts';
import { callBar, callRecorder, type PickedTab } from '../../services/messages/recording-calls.ts';
import { loadRecordingState } from '../../services/store/recording-state.ts';
import { bringForward } from '../browser/editor-tab.ts';
import { type PageTab, pageTab } from '../browser/page-tab.ts';
import { injectBetweenShots } from '../capture/screenshot.ts';

const ANSWER_MS = 500;

/** Chrome gives a tab's address only where the user has invoked the extension, which is also where scripts may run. */
async function reachableTabs(): Promise<PageTab[]> {
  return (await chrome.tabs.query({})).map(pageTab).filter(({ url }) => /^(https?|file):/.test(url));
}

/** Returns the markers to look for. */
export async function showTabMarkers(): Promise<number[]> {
  const tabs = await reachableTabs();
  const showing = tabs.map(({ id }) =>
    injectBetweenShots(id, barScript).then(() => callBar(id)('showMarker', { marker: markerOf(id) })),
  );
  await resultOrUndefined(ANSWER_MS, Promise.allSettled(showing));
  return tabs.map(({ id }) => markerOf(id));
}

/** Takes the markers away, and brings the user to the tab whose marker the recorder saw. */
export async function tabPicked({ marker }: { marker?: number }): Promise<PickedTab | undefined> {
  const tabs = await reachableTabs();
  // A page that is hung gets this when it wakes. Its marker also goes by itself.
  for (const { id } of tabs) callBar(id)('hideMarker').catch(() => undefined);
  const picked = tabs.find(({ id }) => markerOf(id) === marker);
  if (!picked) return undefined;
  await bringForward(picked.id);
  return { id: picked.id, title: pageTitle(picked.title) };
}

export async function noteClick({ at, ...place }: Report<'recordingClicked'>, tabId: number): Promise<void> {
  const state = await loadRecordingState();
  if (state?.pickedTabId !== tabId || state.phase !== 'recording') return;
  await callRecorder('clicked', { ...place, seconds: elapsedMs(state, Math.min(at, Date.now())) / 1000 });
}
