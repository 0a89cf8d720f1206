import { signal } from '@preact/signals';
import { readSettings, type Settings } from '../core/settings.ts';
import { loadSettings, onSettingsChange, saveSettings } from '../services/store/settings.ts';
import { announceFailure } from './announce.ts';

/** The settings as a page sees them: the defaults until `settingsLoaded`, then always current. */
export const settings = signal<Settings>(readSettings({}));

let changesMade = 0;

async function refresh(): Promise<void> {
  const changesBefore = changesMade;
  const loaded = await loadSettings();
  // A read that began before the latest keystroke would put the old text back in its field.
  if (changesBefore === changesMade) settings.value = loaded;
}

export const settingsLoaded = refresh();
onSettingsChange(refresh);

export function changeSettings(changed: Partial<Settings>): Promise<void> {
  changesMade++;
  settings.value = { ...settings.value, ...changed };
  return saveSettings(changed).catch(announceFailure);
}
