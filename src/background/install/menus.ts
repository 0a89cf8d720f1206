import { MODES } from '../../core/capture/modes.ts';

const ON_PAGE = ['page', 'frame', 'selection', 'link', 'editable', 'image', 'video', 'audio'] as const;

/** The icon's menu has room for six items, so captures share one, as they do in the page's menu. */
export async function createMenus(): Promise<void> {
  await chrome.contextMenus.removeAll();
  const contexts: chrome.contextMenus.CreateProperties['contexts'] = ['action', ...ON_PAGE];
  const parentId = chrome.contextMenus.create({ id: 'capture', title: 'Capture', contexts });
  for (const [id, title] of Object.entries(MODES))
    chrome.contextMenus.create({ id, title, parentId, contexts });
  chrome.contextMenus.create({ id: 'record', title: 'Start or stop recording', parentId, contexts });
  chrome.contextMenus.create({ id: 'library', title: 'Library', contexts: ['action'] });
}
