import { badgeText, type RecordingState } from '../../core/recording/recording.ts';
import { afterRecorderEnds } from '../../services/media/recording/locks.ts';
import { serve } from '../../services/messages/channel.ts';
import { callOffscreen } from '../../services/messages/offscreen-calls.ts';
import type { RecordingsCalls } from '../../services/messages/recording-calls.ts';
import { loadRecordingState, saveRecordingState } from '../../services/store/recording-state.ts';
import { unfinishedRecordings } from '../../services/store/recordings.ts';
import { showOnGlobalBadge } from '../browser/badge.ts';
import { openEditor } from '../browser/editor-tab.ts';
import { keepingAwake } from '../browser/keep-awake.ts';
import { closeOffscreenIfIdle, withOffscreen } from '../browser/offscreen.ts';
import { startRecording, stopRecording } from './controls.ts';
import { showTabMarkers, tabPicked } from './picked-tab.ts';

async function recover(): Promise<string[]> {
  if ((await unfinishedRecordings()).length === 0) return [];
  return keepingAwake(withOffscreen(() => callOffscreen('recoverRecordings')));
}

async function publishState(state: RecordingState | undefined): Promise<void> {
  await Promise.all([saveRecordingState(state), showOnGlobalBadge('recording', state && badgeText(state))]);
}

let isWatching = false;

/** Waits until the recorder ends or crashes, then clears its state and recovers anything unfinished. */
async function watchRecorder(): Promise<void> {
  if (isWatching) return;
  isWatching = true;
  await afterRecorderEnds(() => {
    isWatching = false;
    return publishState(undefined);
  });
  await closeOffscreenIfIdle();
  for (const id of await recover()) await openEditor({ id }, undefined);
}

/**
 * The recorder runs in the offscreen document. The service worker only mirrors its state, so Chrome may stop
 * the worker at any time without harming a recording.
 */
export function serveRecordings(): void {
  serve<RecordingsCalls>('recordings', {
    start: startRecording,
    recover,
    showTabMarkers,
    tabPicked,
    progressed(state) {
      const published = publishState(state);
      watchRecorder();
      return published;
    },
    async ended({ outcome, tabId }) {
      await openEditor(outcome, tabId);
    },
  });
  chrome.runtime.onStartup.addListener(recover);
  chrome.runtime.onInstalled.addListener(recover);
  chrome.tabs.onRemoved.addListener(async (closedId) => {
    const state = await loadRecordingState();
    if (state?.source === 'capture' && state.tabId === closedId) await stopRecording();
  });
  loadRecordingState().then((state) => state && watchRecorder());
}
