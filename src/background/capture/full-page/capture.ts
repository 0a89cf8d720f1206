import scrollerScript from '../../../content/scroller/main.ts?script&iife';
import { newCapture } from '../../../core/capture/capture.ts';
import { messageOf } from '../../../core/error-message.ts';
import type { Gap } from '../../../core/gaps/gap.ts';
import { withGaps } from '../../../core/gaps/gap.ts';
import { GapError } from '../../../core/gaps/gap-error.ts';
import { cutToLimit } from '../../../core/text/transform.ts';
import { withDefaultBackground } from '../../../services/settings/default-background.ts';
import { storeOrHold } from '../../../services/store/unstored-captures.ts';
import { showOnBadge } from '../../browser/badge.ts';
import { openEditor, openEditorAfter } from '../../browser/editor-tab.ts';
import { inject } from '../../browser/inject.ts';
import type { PageTab } from '../../browser/page-tab.ts';
import { runLongJob } from '../long-job.ts';
import { captureRestrictedPage } from '../restricted-page.ts';
import { isSelecting } from '../start-selection.ts';
import { withSurfacesHidden } from '../surfaces.ts';
import { connectScroller } from './scroller.ts';
import { type Draft, type Piece, startDecoding, startDraft, stitch } from './stitcher.ts';
import { PROGRESS_STAYS, walkPage } from './walk.ts';

interface Taken {
  readonly pieces: readonly Piece[];
  readonly draft?: Draft;
  /** Why the walk stopped short of the end. */
  readonly problem?: unknown;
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
    return { pieces, draft, problem: error };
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
  if (!first || !draft) throw problem;
  await showOnBadge(tabId, '…');
  const { canvas, pageText } = await stitch(first, rest, draft);
  const limited = cutToLimit(pageText);
  const { gap: unreached } = (rest.at(-1) ?? first).view;
  const gaps: Gap[] = [];
  if (problem)
    gaps.push(
      problem instanceof GapError ? problem.gap : { kind: 'page-failed', detail: messageOf(problem) },
    );
  if (unreached) gaps.push({ kind: unreached });
  const rows = pieces.filter(({ view }) => view.lacksRows).map(({ tile }) => tile.to.y);
  if (rows.length > 0) gaps.push({ kind: 'late-rows', rows: [...new Set(rows)] });
  const offersScrolling = gaps.length > 0;
  if (limited) gaps.push({ kind: 'too-many-words' });
  const id = crypto.randomUUID();
  const source = { id, width: canvas.width, height: canvas.height, scale: first.view.scale };
  const query = { id, ...(offersScrolling && { scroll: String(tabId) }) };
  await openEditorAfter(
    query,
    tabId,
    async () =>
      storeOrHold({
        capture: await withDefaultBackground(withGaps(newCapture(id, source, origin), gaps)),
        blob: await canvas.convertToBlob(),
        pageText: limited ?? pageText,
      }),
    () => isTabFree(tabId),
  );
}

/** Resolves once the page is free again, so that another capture can start while this one is encoded. */
export async function captureFullPage(tab: PageTab): Promise<void> {
  const [injection] = await Promise.allSettled([inject(tab.id, scrollerScript)]);
  if (injection.status === 'rejected') return captureRestrictedPage(tab, undefined, { isFullPage: true });
  const taken = await runLongJob(tab.id, 'capture', () =>
    // Each shot hides our UI anyway. Hiding it for the whole walk keeps it from flickering.
    withSurfacesHidden(tab.id, PROGRESS_STAYS, () => takePieces(tab.id)),
  );
  void runLongJob(tab.id, 'capture', () => stitchAndOpen(tab, taken))
    .catch((error) => openEditor({ problem: messageOf(error) }, tab.id))
    .finally(() => showOnBadge(tab.id));
}
