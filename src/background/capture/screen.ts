import { callOffscreen } from '../../services/messages/offscreen-calls.ts';
import { openEditor } from '../editor-tab.ts';
import { keepingAwake } from '../keep-awake.ts';
import { withOffscreen } from '../offscreen.ts';
import type { PageTab } from '../page-tab.ts';

export async function captureScreen(tab: PageTab): Promise<void> {
  const id = await keepingAwake(withOffscreen(() => callOffscreen('captureScreen')));
  if (id) await openEditor({ id, tool: 'crop' }, tab.id);
}
