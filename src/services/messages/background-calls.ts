import type { Edit } from '../../core/capture/edit.ts';
import { createCaller, resending } from './channel.ts';

/** What the extension's own pages may ask of the service worker. */
export interface BackgroundCalls {
  /** Resolves once automatic hiding, if it is on, has covered the whole item. */
  hideSecretsIfAutomatic(input: { captureId: string }): void;
  /** Sent before an edit is stored, so that the worker is awake even if the tab closes at once. */
  captureWillChange(input: { captureId: string }): void;
  /** Stores the edits that an editor had not seen stored when it was closed or reloaded. */
  saveLeftEdits(input: { captureId: string; sourceId: string; edits: readonly Edit[] }): void;
  /** Begins or resumes a clip's transcript. Resolves when it is whole, and rejects with the reason if it cannot be. */
  transcribeClip(input: { captureId: string }): void;
  /** Deletes the items that have been marked for deletion. */
  emptyBin(): void;
  captureScreen(input: { tabId: number }): void;
  /** Brings the tab forward, and starts a capture in which the user scrolls. Rejects if the tab has gone. */
  startScrollCapture(input: { tabId: number }): void;
}

export const callBackground = resending(createCaller<BackgroundCalls>('background'), [
  'hideSecretsIfAutomatic',
  'captureWillChange',
  'transcribeClip',
  'emptyBin',
]);

/** Has the worker follow a change to an item, even if this tab closes at once. The worker reports its own failures. */
export function wakeWorkerFor(captureId: string): void {
  callBackground('captureWillChange', { captureId }).catch(() => undefined);
}
