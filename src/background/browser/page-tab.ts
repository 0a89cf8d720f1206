import type { Origin } from '../../core/capture/capture.ts';

/** The tab on which the user started a capture. */
export interface PageTab extends Origin {
  readonly id: number;
}

export const pageTab = ({
  id = chrome.tabs.TAB_ID_NONE,
  title = '',
  url = '',
}: chrome.tabs.Tab): PageTab => ({ id, title, url });
