/** Shows a count or progress on the icon while this tab is in front. Without `text`, takes it away. */
export async function showOnBadge(tabId: number, text?: string): Promise<void> {
  // The tab may have been closed.
  await Promise.all([
    chrome.action.setBadgeText({ tabId, text }),
    chrome.action.setBadgeBackgroundColor({ tabId, color: '#4F46E5' }),
  ]).catch(() => undefined);
}
