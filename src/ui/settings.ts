import { signal } from '@preact/signals';
import { readSettings, type Settings } from '../core/settings.ts';
import { loadPolicy, loadSettings, onSettingsChange, saveSettings } from '../services/store/settings.ts';
import { announceFailure } from './announce.ts';

/** The settings as a page sees them: the defaults until `settingsLoaded`, then always current. */
export const settings = signal<Settings>(readSettings({}));

/** The settings that the user's organisation has set. */
export const policy = signal<Partial<Settings>>({});

let changesMade = 0;

async function refresh(): Promise<void> {
  const changesBefore = changesMade;
  const [loaded, managed] = await Promise.all([loadSettings(), loadPolicy()]);
  policy.value = managed;
  // A read that began before the latest keystroke would put the old text back in its field.
  if (changesBefore === changesMade) settings.value = loaded;
}

export const settingsLoaded = refresh();
onSettingsChange(refresh);

export function changeSettings(changed: Partial<Settings>): Promise<void> {
  changesMade++;
  settings.value = { ...settings.value, ...changed, ...policy.value };
  return saveSettings(changed).catch(announceFailure);
}
