import { withImpliedPolicies } from '../../core/settings/personal-kinds.ts';
import { readSettings, type Settings } from '../../core/settings/settings.ts';

// Settings hold API keys, so they stay in `local`, which is never synced. What a policy sets, in `managed`, wins.

/** Some browsers have no policies, and refuse the call. */
export const loadPolicy = (): Promise<Partial<Settings>> =>
  chrome.storage.managed.get().then(withImpliedPolicies, () => ({}));

/** Skips policies, because Chrome's first answer about them can be slow. Use it for settings that no policy sets. */
export const loadLocalSettings = async (): Promise<Settings> =>
  readSettings(await chrome.storage.local.get());

export async function loadSettings(): Promise<Settings> {
  const [own, policy] = await Promise.all([chrome.storage.local.get(), loadPolicy()]);
  return readSettings({ ...own, ...policy });
}

export function saveSettings(changed: Partial<Settings>): Promise<void> {
  return chrome.storage.local.set(changed);
}

export function onSettingsChange(listener: () => void): void {
  for (const area of [chrome.storage.local, chrome.storage.managed]) area.onChanged.addListener(listener);
}

/** By default, scripts injected into web pages can read both storage areas, and with them the API keys. */
export async function hideSettingsFromPages(): Promise<void> {
  await Promise.all(
    [chrome.storage.local, chrome.storage.managed].map((area) =>
      area.setAccessLevel({ accessLevel: 'TRUSTED_CONTEXTS' }),
    ),
  );
}
