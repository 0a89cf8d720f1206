import { signal } from '@preact/signals';

export const isPinned = signal(false);

/** The keys of each command. Chrome leaves a suggested shortcut unassigned if something else uses it. */
export const shortcuts = signal<Readonly<Record<string, string | undefined>>>({});

async function refresh(): Promise<void> {
  const [{ isOnToolbar }, commands] = await Promise.all([
    chrome.action.getUserSettings(),
    chrome.commands.getAll(),
  ]);
  isPinned.value = isOnToolbar;
  shortcuts.value = Object.fromEntries(commands.map(({ name, shortcut }) => [name, shortcut]));
}

chrome.action.onUserSettingsChanged.addListener(refresh);
addEventListener('focus', refresh);
refresh();
