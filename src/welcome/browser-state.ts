import { signal } from '@preact/signals';

const SHOWN_COMMANDS = {
  _execute_action: 'Capture a region',
  'full-page': 'Capture the full page',
  'quick-share': 'Share a region, with no editor',
  record: 'Start or stop recording',
};

export const isPinned = signal(false);

/** `keys` may be empty, because Chrome leaves a suggested shortcut unassigned if something else uses it. */
export const shortcuts = signal<readonly { label: string; keys?: string }[]>([]);

async function refresh(): Promise<void> {
  const [{ isOnToolbar }, commands] = await Promise.all([
    chrome.action.getUserSettings(),
    chrome.commands.getAll(),
  ]);
  isPinned.value = isOnToolbar;
  shortcuts.value = Object.entries(SHOWN_COMMANDS).map(([name, label]) => ({
    label,
    keys: commands.find((command) => command.name === name)?.shortcut,
  }));
}

chrome.action.onUserSettingsChanged.addListener(refresh);
addEventListener('focus', refresh);
refresh();
