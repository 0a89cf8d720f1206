import { sleep } from '../../core/sleep.ts';
import { showOnBadge } from '../badge.ts';
import { type PageTab, pageTab } from '../page-tab.ts';
import { startSelection } from './select-region.ts';

/** Gives the user time to open a menu or hover, then freezes the page. */
export async function selectAfter(seconds: number, { id }: PageTab): Promise<void> {
  for (let left = seconds; left > 0; left--) await Promise.all([showOnBadge(id, String(left)), sleep(1000)]);
  await showOnBadge(id);
  const tab = await chrome.tabs.get(id).catch(() => undefined);
  if (tab) await startSelection(pageTab(tab), 'region');
}
