import { callOffscreen } from '../../services/messages/offscreen-calls.ts';
import { openEditor } from '../browser/editor-tab.ts';
import { keepingAwake } from '../browser/keep-awake.ts';
import { withOffscreen } from '../browser/offscreen.ts';
import type { PageTab } from '../browser/page-tab.ts';

export async function captureScreen(tab: PageTab): Promise<void> {
  const id = await keepingAwake(withOffscreen(() => callOffscreen('captureScreen')));
  if (id) await openEditor({ id, tool: 'crop' }, tab.id);
}
