import { messageOf } from '../../../core/error-message.ts';
import { AssistantError } from '../../../services/assistant/assistant.ts';
import { announce } from '../../../ui/state/announce.ts';

const OPEN_SETTINGS = { label: 'Open Settings', run: () => chrome.runtime.openOptionsPage() };

export function announceProblem(error: unknown): void {
  const isInSettings = error instanceof AssistantError && error.remedy === 'settings';
  announce(messageOf(error), 'failure', isInSettings ? OPEN_SETTINGS : undefined);
}
