import { type EditorQuery, editorUrl } from '../../services/browser/pages.ts';
import { whileCreatingCapture } from '../../services/store/capture-creation.ts';

/** Opens the editor beside the tab that it belongs to, if that is still there. */
export async function openEditor(
  query: EditorQuery,
  besideTabId: number | undefined,
  active = true,
): Promise<number | undefined> {
  // Chrome throws at once for `TAB_ID_NONE`, which stands for a shortcut that was pressed outside any tab.
  const hasTab = besideTabId !== undefined && besideTabId !== chrome.tabs.TAB_ID_NONE;
  const page = hasTab ? await chrome.tabs.get(besideTabId).catch(() => undefined) : undefined;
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

/** Returns false if there is no such tab. */
export async function bringForward(tabId: number | undefined): Promise<boolean> {
  if (tabId === undefined) return false;
  const tab = await chrome.tabs.update(tabId, { active: true }).catch(() => undefined);
  if (tab && !(await chrome.windows.get(tab.windowId)).focused)
    await chrome.windows.update(tab.windowId, { focused: true });
  return tab !== undefined;
}

export async function closeTab(tabId: number | undefined): Promise<void> {
  if (tabId !== undefined) await chrome.tabs.remove(tabId).catch(() => undefined);
}

/** Has the editor load in the background while `store` makes its capture, and then shows it if it may. */
export async function openEditorAfter(
  query: EditorQuery & { id: string },
  besideTabId: number,
  store: () => Promise<unknown>,
  mayShow = async (): Promise<boolean> => true,
): Promise<void> {
  const tabId = await whileCreatingCapture(query.id, async () => {
    const loading = await openEditor(query, besideTabId, false).catch(() => undefined);
    try {
      await store();
      return loading;
    } catch (error) {
      await closeTab(loading);
      throw error;
    }
  });
  if (tabId !== undefined && !(await mayShow())) return;
  if (!(await bringForward(tabId))) await openEditor(query, besideTabId);
}
