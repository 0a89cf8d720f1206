import scrollerScript from '../../../content/scroller/main.ts?script&iife';
import { newCapture } from '../../../core/capture/capture.ts';
import { OMISSIONS } from '../../../core/capture/omissions.ts';
import { messageOf } from '../../../core/error-message.ts';
import { cutToLimit } from '../../../core/text/transform.ts';
import { withDefaultBackground } from '../../../services/settings/default-background.ts';
import { addCapture } from '../../../services/store/captures.ts';
import { throwNotStored } from '../../../services/store/not-stored.ts';
import { showOnBadge } from '../../browser/badge.ts';
import { openEditor, openEditorAfter } from '../../browser/editor-tab.ts';
import { inject } from '../../browser/inject.ts';
import { keepingAwake } from '../../browser/keep-awake.ts';
import type { PageTab } from '../../browser/page-tab.ts';
import { captureRestrictedPage } from '../restricted-page.ts';
import { isSelecting } from '../start-selection.ts';
import { connectScroller } from './scroller.ts';
import { type Draft, type Piece, startDecoding, startDraft, stitch } from './stitcher.ts';
import { walkPage } from './walk.ts';

const TOO_MANY_WORDS =
  'The page has more than the limit of 200,000 words. Copy Text and Hide Secrets know only the first 200,000.';

interface Taken {
  readonly pieces: readonly Piece[];
  readonly draft?: Draft;
  /** Why the walk stopped short of the end. */
  readonly problem?: string;
}

/** Whatever stops the walk, the page is put back and the pieces so far are kept. */
async function takePieces(tabId: number): Promise<Taken> {
  const scroller = connectScroller(tabId);
  const pieces: Piece[] = [];
  let draft: Draft | undefined;
  try {
    for await (const shot of walkPage(tabId, scroller, (percent) => showOnBadge(tabId, `${percent}%`))) {
      const piece = startDecoding(shot);
      pieces.push(piece);
      draft ??= startDraft(piece);
      draft.add(piece);
    }
    return { pieces, draft };
  } catch (error) {
    return { pieces, draft, problem: messageOf(error) };
  } finally {
    scroller.release();
  }
}

/** An editor that came forward would spoil a capture that the user has since begun in the tab. */
async function isTabFree(tabId: number): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return !held.some(({ name }) => name === `start-${tabId}`) && !(await isSelecting(tabId));
}

async function stitchAndOpen(
  { id: tabId, ...origin }: PageTab,
  { pieces, draft, problem }: Taken,
): Promise<void> {
  const [first, ...rest] = pieces;
  if (!first || !draft) throw new Error(problem);
  await showOnBadge(tabId, '…');
  const { canvas, pageText } = await stitch(first, rest, draft);
  const limited = cutToLimit(pageText);
  const { omission } = (rest.at(-1) ?? first).view;
  const reasons = [problem, omission && OMISSIONS[omission]].filter(Boolean).join(' ');
  const notice = [reasons && `This is only part of the page. ${reasons}`, limited && TOO_MANY_WORDS]
    .filter(Boolean)
    .join(' ');
  const id = crypto.randomUUID();
  const source = { id, width: canvas.width, height: canvas.height, scale: first.view.scale };
  const query = { id, ...(notice && { notice }), ...(reasons && { scroll: String(tabId) }) };
  await openEditorAfter(
    query,
    tabId,
    async () =>
      addCapture(
        await withDefaultBackground(newCapture(id, source, origin)),
        { blob: await canvas.convertToBlob() },
        limited ?? pageText,
      ).catch(throwNotStored),
    () => isTabFree(tabId),
  );
}

/** Resolves once the page is free again, so that another capture can start while this one is encoded. */
export async function captureFullPage(tab: PageTab): Promise<void> {
  const [injection] = await Promise.allSettled([inject(tab.id, scrollerScript)]);
  if (injection.status === 'rejected') return captureRestrictedPage(tab, undefined, { isFullPage: true });
  const taken = await keepingAwake(takePieces(tab.id));
  void keepingAwake(stitchAndOpen(tab, taken))
    .catch((error) => openEditor({ problem: messageOf(error) }, tab.id))
    .finally(() => showOnBadge(tab.id));
}
