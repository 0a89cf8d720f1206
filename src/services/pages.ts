/** The address of the editor: with a capture's `id`, or empty and perhaps with a `problem` to explain. */
export function editorUrl(query: { id?: string; problem?: string } = {}): string {
  const url = new URL(chrome.runtime.getURL('src/editor/index.html'));
  url.search = new URLSearchParams(query).toString();
  return url.href;
}

export const openSettings = (section: string): Promise<unknown> =>
  chrome.tabs.create({ url: chrome.runtime.getURL(`src/settings/index.html#${section}`) });
