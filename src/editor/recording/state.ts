import { computed, effect, signal } from '@preact/signals';
import type { RecordingState } from '../../core/recording/recording.ts';
import { loadRecordingState, onRecordingChange } from '../../services/store/recording-state.ts';
import { announceFailure } from '../../ui/state/announce.ts';

/** The recording under way, wherever it began. */
export const recording = signal<RecordingState | undefined>(undefined);

export const ownTabId = async (): Promise<number> =>
  (await chrome.tabs.getCurrent())?.id ?? chrome.tabs.TAB_ID_NONE;

function show(state: RecordingState | undefined): void {
  recording.value = state;
}
onRecordingChange(show);
loadRecordingState().then(show);

const recordedEditor = computed(() =>
  recording.value?.source === 'capture' ? recording.value.tabId : undefined,
);

// The feed follows the recording's state rather than the button, so that it resumes after a reload.
effect(() => {
  const [tabId, ending] = [recordedEditor.value, new AbortController()];
  const feedIfOwn = async (): Promise<void> => {
    if (tabId === (await ownTabId())) (await import('./feed.ts')).feedRecorder(ending.signal);
  };
  if (tabId !== undefined) feedIfOwn().catch(announceFailure);
  return () => ending.abort();
});
