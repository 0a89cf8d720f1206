const COLOUR = '#4F46E5';

/** The features that share the global badge, by priority. The first that has a text is shown. */
const SOURCES = ['recording', 'outbox'] as const;

/** Shows text on the icon in every tab. Without `text`, the badge falls back to the next source. */
export function showOnGlobalBadge(source: (typeof SOURCES)[number], text = ''): Promise<void> {
  return navigator.locks.request('badge', async () => {
    await chrome.storage.session.set({ [`badge:${source}`]: text });
    const keys = SOURCES.map((name) => `badge:${name}`);
    const texts = await chrome.storage.session.get<Record<string, string>>(keys);
    await chrome.action.setBadgeBackgroundColor({ color: COLOUR });
    await chrome.action.setBadgeText({ text: keys.map((key) => texts[key]).find(Boolean) ?? '' });
  });
}

/** Shows a count or progress on the icon while this tab is in front. Without `text`, takes it away. */
export async function showOnBadge(tabId: number, text?: string): Promise<void> {
  // The tab may have been closed.
  await Promise.all([
    chrome.action.setBadgeText({ tabId, text }),
    chrome.action.setBadgeBackgroundColor({ tabId, color: COLOUR }),
  ]).catch(() => undefined);
}

/** Sets the icon's tooltip while this tab is in front. Without `title`, brings back the usual one. */
export async function showOnTooltip(tabId: number, title = ''): Promise<void> {
  // The tab may have been closed.
  await chrome.action.setTitle({ tabId, title }).catch(() => undefined);
}
