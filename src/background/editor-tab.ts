import { type EditorQuery, editorUrl } from '../services/pages.ts';

/** Opens the editor beside the tab that it belongs to, if that is still there. */
export async function openEditor(
  query: EditorQuery,
  besideTabId: number | undefined,
  active = true,
): Promise<number | undefined> {
  const page =
    besideTabId === undefined ? undefined : await chrome.tabs.get(besideTabId).catch(() => undefined);
  const place = page &&
    !page.incognito && { windowId: page.windowId, index: page.index + 1, openerTabId: page.id };
  const url = editorUrl(query);
  // A popup window takes no second tab.
  const tab = await chrome.tabs
    .create({ url, active, ...place })
    .catch(() => chrome.tabs.create({ url, active }));
  if (active && tab.windowId !== page?.windowId) await chrome.windows.update(tab.windowId, { focused: true });
  return tab.id;
}

/** Returns false if the tab has been closed. */
export async function bringForward(tabId: number): Promise<boolean> {
  const tab = await chrome.tabs.update(tabId, { active: true }).catch(() => undefined);
  if (tab && !(await chrome.windows.get(tab.windowId)).focused)
    await chrome.windows.update(tab.windowId, { focused: true });
  return tab !== undefined;
}
