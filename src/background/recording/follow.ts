import { badgeText, type RecordingState } from '../../core/recording.ts';
import { afterRecorder } from '../../services/media/recording-locks.ts';
import { serve } from '../../services/messages/channel.ts';
import { callOffscreen } from '../../services/messages/offscreen-calls.ts';
import type { RecordingsCalls } from '../../services/messages/recording-calls.ts';
import { saveRecordingState } from '../../services/store/recording-state.ts';
import { unfinishedRecordings } from '../../services/store/recordings.ts';
import { showOnEveryBadge } from '../badge.ts';
import { openEditor } from '../editor-tab.ts';
import { keepingAwake } from '../keep-awake.ts';
import { closeOffscreenIfIdle, withOffscreen } from '../offscreen.ts';
import { recordingState, stopRecording } from './controls.ts';
import { startRecording } from './start.ts';

const CUT_SHORT = 'The recording was cut short. This is all that had been recorded.';

async function recover(): Promise<string[]> {
  if ((await unfinishedRecordings()).length === 0) return [];
  return keepingAwake(withOffscreen(() => callOffscreen('recoverRecordings')));
}

async function show(state: RecordingState | undefined): Promise<void> {
  await Promise.all([saveRecordingState(state), showOnEveryBadge('recording', state && badgeText(state))]);
}

let isWatching = false;

/** Tidies up after the recorder, whether it ends or crashes. */
async function watchRecorder(): Promise<void> {
  if (isWatching) return;
  isWatching = true;
  await afterRecorder(() => {
    isWatching = false;
    return show(undefined);
  });
  await closeOffscreenIfIdle();
  for (const id of await recover()) await openEditor({ id, notice: CUT_SHORT }, undefined);
}

/** The recorder lives in the offscreen document. The worker only mirrors it, and so may be stopped at any time. */
export function followRecordings(): void {
  serve<RecordingsCalls>('recordings', {
    start: startRecording,
    recover,
    progressed(state) {
      const shown = show(state);
      watchRecorder();
      return shown;
    },
    async ended({ outcome, tabId }) {
      await openEditor(outcome, tabId);
    },
  });
  chrome.runtime.onStartup.addListener(recover);
  chrome.runtime.onInstalled.addListener(recover);
  chrome.tabs.onRemoved.addListener(async (closedId) => {
    const state = await recordingState();
    if (state?.source === 'capture' && state.tabId === closedId) await stopRecording();
  });
  recordingState().then((state) => state && watchRecorder());
}
