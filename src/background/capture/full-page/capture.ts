import scrollerScript from '../../../content/scroller/main.ts?script&iife';
import { newCapture } from '../../../core/capture/capture.ts';
import { messageOf } from '../../../core/error-message.ts';
import { cutToLimit } from '../../../core/text/transform.ts';
import { addCapture } from '../../../services/store/captures.ts';
import { throwNotStored } from '../../../services/store/not-stored.ts';
import { showOnBadge } from '../../browser/badge.ts';
import { openEditorAfter } from '../../browser/editor-tab.ts';
import { inject } from '../../browser/inject.ts';
import { keepingAwake } from '../../browser/keep-awake.ts';
import type { PageTab } from '../../browser/page-tab.ts';
import { captureRestrictedPage } from '../restricted-page.ts';
import { connectScroller } from './scroller.ts';
import { type Draft, type Piece, startDecoding, startDraft, stitch } from './stitcher.ts';
import { walkPage } from './walk.ts';

const TOO_MANY_WORDS =
  'The page has more than the limit of 200,000 words. Copy Text and Hide Secrets know only the first 200,000.';

/** Whatever stops the walk, the page is put back and the pieces so far are kept. */
async function takePieces(tabId: number): Promise<{ pieces: Piece[]; draft?: Draft; problem?: string }> {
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

async function scrollAndStitch({ id: tabId, ...origin }: PageTab): Promise<void> {
  const { pieces, draft, problem } = await takePieces(tabId);
  const [first, ...rest] = pieces;
  if (!first || !draft) throw new Error(problem);
  await showOnBadge(tabId, '…');
  const { canvas, pageText } = await stitch(first, rest, draft);
  const limited = cutToLimit(pageText);
  const notice = [problem && `This is only part of the page. ${problem}`, limited && TOO_MANY_WORDS]
    .filter(Boolean)
    .join(' ');
  const id = crypto.randomUUID();
  const source = { id, width: canvas.width, height: canvas.height, scale: first.view.scale };
  await openEditorAfter(notice ? { id, notice } : { id }, tabId, async () =>
    addCapture(
      newCapture(id, source, origin),
      { blob: await canvas.convertToBlob() },
      limited ?? pageText,
    ).catch(throwNotStored),
  );
}

export async function captureFullPage(tab: PageTab): Promise<void> {
  const [injection] = await Promise.allSettled([inject(tab.id, scrollerScript)]);
  if (injection.status === 'rejected') return captureRestrictedPage(tab);
  await keepingAwake(scrollAndStitch(tab)).finally(() => showOnBadge(tab.id));
}
