import { messageOf } from '../../core/error-message.ts';
import { callOffscreen } from '../../services/messages/offscreen-calls.ts';
import type { RecordingRequest, StartReply } from '../../services/messages/recording-calls.ts';
import { loadSettings } from '../../services/store/settings.ts';
import { openEditor } from '../editor-tab.ts';
import { withOffscreen } from '../offscreen.ts';
import { recordingState, stopRecording } from './controls.ts';

export async function startRecording({ usesMicrophone, ...request }: RecordingRequest): Promise<StartReply> {
  const { microphoneId, recordingQuality: quality } = await loadSettings();
  const plan = { ...request, quality, microphoneId: usesMicrophone ? microphoneId : null };
  return withOffscreen(() => callOffscreen('record', plan));
}

export async function toggleRecording(tabId: number = chrome.tabs.TAB_ID_NONE): Promise<void> {
  if (await recordingState()) return stopRecording();
  try {
    const { usesMicrophone } = await loadSettings();
    const { microphoneProblem } = await startRecording({ tabId, source: 'display', usesMicrophone });
    // Only a visible page can ask for the microphone, or offer to go on without it.
    if (microphoneProblem) await openEditor({ record: String(tabId) }, tabId);
  } catch (error) {
    await openEditor({ problem: messageOf(error) }, tabId);
  }
}
