import type { Intent } from '../../core/capture/modes.ts';
import { pngFromDataUrl } from '../../core/data-url.ts';
import { importImage } from '../../services/store/import-image.ts';
import { openEditor } from '../browser/editor-tab.ts';
import type { PageTab } from '../browser/page-tab.ts';
import { INTENT_FLOWS } from './intents.ts';
import { shoot } from './screenshot.ts';

const NOTICE = 'This page cannot be selected on or scrolled, so here is its visible area. Drag to crop it.';

/** Captures the visible area of a page that allows no injected script. `frame` is a shot that has already been taken. */
export async function captureRestrictedPage(
  { id: tabId, ...origin }: PageTab,
  frame?: string,
  { isWhole, isFullPage, intent }: { isWhole?: boolean; isFullPage?: boolean; intent?: Intent } = {},
): Promise<void> {
  const png = pngFromDataUrl(frame ?? (await shoot(tabId)));
  const id = await importImage(png, origin, { gaps: isFullPage ? [{ kind: 'restricted-page' }] : [] });
  if (isFullPage) return void (await openEditor({ id, tool: 'crop', scroll: String(tabId) }, tabId));
  const notice = intent ? `${INTENT_FLOWS[intent].unavailable} ${NOTICE}` : NOTICE;
  await openEditor(isWhole ? { id } : { id, tool: 'crop', notice }, tabId);
}
