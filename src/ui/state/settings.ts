import { signal } from '@preact/signals';
import { readSettings, type Settings } from '../../core/settings/settings.ts';
import { loadPolicy, loadSettings, onSettingsChange, saveSettings } from '../../services/settings/storage.ts';
import { announceFailure } from './announce.ts';

/**
 * The page's settings. They are the defaults until `settingsLoaded` resolves, and stay current after that.
 */
export const settings = signal<Settings>(readSettings({}));

/** The settings that the user's organisation has set. */
export const policy = signal<Partial<Settings>>({});

let changeCount = 0;

async function refresh(): Promise<void> {
  const countBeforeLoad = changeCount;
  const [loaded, managed] = await Promise.all([loadSettings(), loadPolicy()]);
  policy.value = managed;
  // A read that began before the latest keystroke would put the old text back in its field.
  if (countBeforeLoad === changeCount) settings.value = loaded;
}

export const settingsLoaded = refresh();
onSettingsChange(refresh);

export function changeSettings(changed: Partial<Settings>): Promise<void> {
  changeCount++;
  settings.value = { ...settings.value, ...changed, ...policy.value };
  return saveSettings(changed).catch(announceFailure);
}
