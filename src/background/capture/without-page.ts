import { pngFromDataUrl } from '../../core/data-url.ts';
import type { Intent } from '../../core/modes.ts';
import { importImage } from '../../services/store/import-image.ts';
import { openEditor } from '../editor-tab.ts';
import type { PageTab } from '../page-tab.ts';
import { INTENT_FLOWS } from './intents.ts';
import { shoot } from './shoot.ts';

const NOTICE = 'This page cannot be selected on or scrolled, so here is its visible area. Drag to crop it.';

/** For a page that runs no script of ours. `frame` is a shot that has already been taken. */
export async function captureWithoutPage(
  { id: tabId, ...origin }: PageTab,
  frame?: string,
  { isWhole, intent }: { isWhole?: boolean; intent?: Intent } = {},
): Promise<void> {
  const id = await importImage(pngFromDataUrl(frame ?? (await shoot(tabId))), origin);
  const notice = intent ? `${INTENT_FLOWS[intent].undone} ${NOTICE}` : NOTICE;
  await openEditor(isWhole ? { id } : { id, tool: 'crop', notice }, tabId);
}
