import { pngFromDataUrl } from '../../../core/data-url.ts';
import {
  cutTile,
  maxContentSize,
  type ScrollView,
  type StitchCursor,
  type Tile,
} from '../../../core/full-page/stitch.ts';
import { GapError } from '../../../core/gaps/gap-error.ts';
import { ORIGIN, type Size } from '../../../core/geometry/geometry.ts';
import { type PageText, unreadImage } from '../../../core/text/page-text.ts';
import type { ScaledView } from '../../../services/messages/scroller-calls.ts';
import type { HideRequest } from '../../../services/messages/surfaces.ts';
import { msUntilNextShot, shoot } from '../screenshot.ts';
import type { Scroller } from './scroller.ts';

const MAX_ATTEMPTS = 4;
const MAX_SHOTS = 600;
/** The scroller needs about this long, after the page has answered a scroll, to make it ready for the shot. */
const PREPARATION_MS = 120;
/** A page is taken for endless once it has doubled, and has grown by this many screens. */
const MAX_NEW_SCREENS = 20;

/** The progress bar keeps to a band at the top that no tile uses. */
export const PROGRESS_STAYS: HideRequest = { except: 'full-page-progress' };

export interface Shot {
  readonly png: Blob;
  readonly view: ScaledView;
  readonly tile: Tile;
  readonly pageText: PageText;
}

/** Shoots again if the page moved, and once more if it was still loading. */
async function shootAt(
  tabId: number,
  scroller: Scroller,
  cursor: StitchCursor,
  percent: number,
): Promise<Omit<Shot, 'tile'> & { wasEscaped: boolean }> {
  for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
    const idleMs = cursor === ORIGIN ? 0 : msUntilNextShot() - PREPARATION_MS;
    const view = await scroller.show({ place: { x: cursor.x, y: cursor.y }, percent, idleMs });
    const [shot] = await Promise.allSettled([shoot(tabId, PROGRESS_STAYS)]);
    const pageText = (await scroller.read()) ?? unreadImage(view.window);
    // Only an answer from the same document shows that the shot is of it. A navigation also explains a failed shot, so it is checked first.
    const { page, wasEscaped } = await scroller.review();
    if (page === 'navigated') throw new GapError('page-left');
    if (shot.status === 'rejected') throw shot.reason;
    const isGood = page === 'still' || (page === 'changed' && attempt > 1);
    if (isGood) return { png: pngFromDataUrl(shot.value), view, pageText, wasEscaped };
  }
  throw new GapError('page-moves');
}

const layoutOf = ({ window, port }: ScrollView): string =>
  [window.width, window.height, port.x, port.width].join();

const endlessThreshold = ({ content, port }: ScrollView): number =>
  content.height + Math.max(content.height, MAX_NEW_SCREENS * port.height);

/**
 * Shoots the page row by row, and throws the reason if it stops short of the end. While the caller
 * handles a shot, the page still stands as in that shot.
 */
export async function* walkPage(
  tabId: number,
  scroller: Scroller,
  onProgress: (percent: number) => void,
): AsyncGenerator<Shot> {
  let cursor: StitchCursor = ORIGIN;
  let percent = 0;
  let start: { first: ScrollView; room: Size } | undefined;
  for (let count = 0; count < MAX_SHOTS; count++) {
    onProgress(percent);
    const { png, view, pageText, wasEscaped } = await shootAt(tabId, scroller, cursor, percent);
    start ??= { first: view, room: maxContentSize(view) };
    const { first, room } = start;
    if (layoutOf(view) !== layoutOf(first)) throw new GapError('page-resized');
    // The page has shrunk to what is already taken.
    if (cursor.y >= view.content.height) return;

    const cut = cutTile(view, cursor, room);
    if (!cut) throw new GapError('page-moves');
    yield { png, view, pageText, tile: alignWithFirst(first, view, cut.tile) };
    cursor = cut.next;

    const isWhole = cursor.y >= view.content.height;
    if (isWhole && room.width === first.content.width) return;
    if (isWhole || cursor.y >= room.height) break;
    if (wasEscaped) throw new GapError('stopped-by-user');
    if (cursor.y >= endlessThreshold(first)) throw new GapError('endless-page');
    percent = Math.floor((100 * cursor.y) / Math.min(view.content.height, room.height));
  }
  throw new GapError('page-too-large');
}

/** A pane moves up when the header above it shrinks on scroll, but the image keeps the first layout. */
const alignWithFirst = (first: ScrollView, { port }: ScrollView, { from, to }: Tile): Tile => ({
  from,
  to: { x: to.x, y: to.y + first.port.y - port.y },
});
