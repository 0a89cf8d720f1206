import { loadLocalSettings, saveSettings } from '../../services/settings/storage.ts';

/** An unpacked extension counts as installed each time that it is loaded, so the reason alone cannot tell. */
export async function welcomeOnce({ reason }: chrome.runtime.InstalledDetails): Promise<void> {
  if (reason !== 'install' || (await loadLocalSettings()).wasWelcomed) return;
  await chrome.tabs.create({ url: chrome.runtime.getURL('src/welcome/index.html') });
  await saveSettings({ wasWelcomed: true });
}
