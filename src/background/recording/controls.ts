import { messageOf } from '../../core/error-message.ts';
import { callOffscreen } from '../../services/messages/offscreen-calls.ts';
import type { RecordingRequest, StartReply } from '../../services/messages/recording-calls.ts';
import { callRecorder } from '../../services/messages/recording-calls.ts';
import { loadSettings } from '../../services/settings/storage.ts';
import { loadRecordingState } from '../../services/store/recording-state.ts';
import { openEditor } from '../browser/editor-tab.ts';
import { withOffscreen } from '../browser/offscreen.ts';

// The recording may have just ended. Then no recorder answers, which is not an error.
const sendCommand = (command: 'pause' | 'resume' | 'stop'): Promise<void> =>
  callRecorder(command).catch(() => undefined);

export const pauseRecording = (): Promise<void> => sendCommand('pause');
export const resumeRecording = (): Promise<void> => sendCommand('resume');
export const stopRecording = (): Promise<void> => sendCommand('stop');

export async function startRecording({ usesMicrophone, ...request }: RecordingRequest): Promise<StartReply> {
  const { microphoneId, usesCamera, cameraId, recordingQuality: quality } = await loadSettings();
  const plan = {
    ...request,
    quality,
    microphoneId: usesMicrophone ? microphoneId : null,
    cameraId: usesCamera ? cameraId : null,
  };
  return withOffscreen(() => callOffscreen('record', plan));
}

export async function toggleRecording(tabId: number = chrome.tabs.TAB_ID_NONE): Promise<void> {
  return (await loadRecordingState()) ? stopRecording() : recordFromPage(tabId);
}

/** Records with the saved settings, without the editor's panel. */
export async function recordFromPage(tabId: number): Promise<void> {
  try {
    const { usesMicrophone } = await loadSettings();
    const { microphoneProblem } = await startRecording({ tabId, source: 'display', usesMicrophone });
    // Only a visible page can ask for the microphone, or offer to go on without it.
    if (microphoneProblem) await openEditor({ record: String(tabId) }, tabId);
  } catch (error) {
    await openEditor({ problem: messageOf(error) }, tabId);
  }
}
