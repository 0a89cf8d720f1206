export interface EditorQuery {
  /** The capture to show. Without one, the editor is empty and may explain a `problem`. */
  id?: string;
  problem?: string;
  /** These two apply once, and not after a reload. */
  tool?: string;
  notice?: string;
  /** The capture has a gap, beside which the editor offers to capture this tab while the user scrolls. */
  scroll?: string;
  /** Opens a clip at this second of its source. */
  at?: string;
  /** Opens the recording panel for the tab with this id. */
  record?: string;
  /** Listens for a question, and asks it in this mode. */
  speak?: 'prompt';
  /** The capture's region is still being selected. */
  selecting?: 'region';
}

export function editorUrl(query: EditorQuery = {}): string {
  const url = new URL(chrome.runtime.getURL('src/editor/index.html'));
  url.search = new URLSearchParams({ ...query }).toString();
  return url.href;
}

export const openSettings = (section: string): Promise<unknown> =>
  chrome.tabs.create({ url: chrome.runtime.getURL(`src/settings/index.html#${section}`) });

export const openLibrary = (): Promise<unknown> =>
  chrome.tabs.create({ url: chrome.runtime.getURL('src/library/index.html') });
