import { callOffscreen } from '../../services/messages/offscreen-calls.ts';
import { untilFetched } from '../../services/store/unstored-captures.ts';
import { openEditor } from '../browser/editor-tab.ts';
import { keepingAwake } from '../browser/keep-awake.ts';
import { withOffscreen } from '../browser/offscreen.ts';
import type { PageTab } from '../browser/page-tab.ts';
import { withSurfacesHidden } from './surfaces.ts';

export async function captureScreen(tab: PageTab): Promise<void> {
  const capture = (): Promise<string | null> => callOffscreen('captureScreen');
  async function captureAndOpen(): Promise<void> {
    // The tab that the user started from is likely to be on the screen that they pick.
    const id = await (tab.id === chrome.tabs.TAB_ID_NONE
      ? capture()
      : withSurfacesHidden(tab.id, {}, capture));
    if (!id) return;
    await openEditor({ id, tool: 'crop' }, tab.id);
    // If the disk is full, the offscreen document holds the only copy.
    await untilFetched(id);
  }
  await keepingAwake(withOffscreen(captureAndOpen));
}
