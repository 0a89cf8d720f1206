import { readSettings, type Settings } from '../../core/settings.ts';

// Settings hold keys, so they stay in `local`, which is never synced.

export async function loadSettings(): Promise<Settings> {
  return readSettings(await chrome.storage.local.get());
}

export function saveSettings(changed: Partial<Settings>): Promise<void> {
  return chrome.storage.local.set(changed);
}

export function onSettingsChange(listener: () => void): void {
  chrome.storage.local.onChanged.addListener(listener);
}

/** By default, scripts injected into web pages can read `local`. */
export function hideSettingsFromPages(): Promise<void> {
  return chrome.storage.local.setAccessLevel({ accessLevel: 'TRUSTED_CONTEXTS' });
}
