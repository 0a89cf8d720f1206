import type { RecordingState } from '../../core/recording/recording.ts';

// The state is in session storage, so that it survives a restart of the service worker but not of the
// browser.

export async function loadRecordingState(): Promise<RecordingState | undefined> {
  return (await chrome.storage.session.get<{ recording?: RecordingState }>('recording')).recording;
}

export function saveRecordingState(recording: RecordingState | undefined): Promise<void> {
  return recording ? chrome.storage.session.set({ recording }) : chrome.storage.session.remove('recording');
}

export function onRecordingChange(listener: (state: RecordingState | undefined) => void): void {
  chrome.storage.session.onChanged.addListener(({ recording }) => {
    if (recording) listener(recording.newValue as RecordingState | undefined);
  });
}
