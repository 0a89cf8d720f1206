const COLOUR = '#4F46E5';

/** Those who share the badge that all tabs show. The first that has something to say gets it. */
const SPEAKERS = ['recording', 'outbox'] as const;

/** Shows text on the icon in every tab. Without `text`, the badge passes to the next speaker. */
export function showOnEveryBadge(speaker: (typeof SPEAKERS)[number], text = ''): Promise<void> {
  return navigator.locks.request('badge', async () => {
    await chrome.storage.session.set({ [`badge:${speaker}`]: text });
    const keys = SPEAKERS.map((name) => `badge:${name}`);
    const said = await chrome.storage.session.get<Record<string, string>>(keys);
    await chrome.action.setBadgeBackgroundColor({ color: COLOUR });
    await chrome.action.setBadgeText({ text: keys.map((key) => said[key]).find(Boolean) ?? '' });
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
