import { pngFromDataUrl } from '../../../core/data-url.ts';
import {
  cutTile,
  maxContentSize,
  type ScrollView,
  type StitchCursor,
  type Tile,
} from '../../../core/full-page/stitch.ts';
import { ORIGIN, type Size } from '../../../core/geometry/geometry.ts';
import { type PageText, unreadImage } from '../../../core/text/page-text.ts';
import type { ScaledView } from '../../../services/messages/scroller-calls.ts';
import { shoot } from '../screenshot.ts';
import { NAVIGATED, type Scroller } from './scroller.ts';

const MOST_ATTEMPTS = 4;
const MOST_SHOTS = 600;
/** A page is taken for endless once it has doubled, and has grown by this many screens. */
const MOST_NEW_SCREENS = 20;

const ESCAPED = 'You stopped the capture.';
const ENDLESS =
  'The page keeps growing as it is scrolled. To take more, capture it again now that more has loaded.';
const TOO_LARGE = 'The page is past the limit of 65,000 px a side or 150 megapixels. Zoom out to fit more.';
const KEEPS_SCROLLING = 'The page keeps scrolling by itself. Try again once it is still.';
const RESIZED = 'The window or the page changed size during the capture. Try again.';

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
  for (let attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
    const view = await scroller.show(cursor, percent);
    const [shot] = await Promise.allSettled([shoot(tabId)]);
    const pageText = (await scroller.read()) ?? unreadImage(view.window);
    // Only an answer from the same document shows that the shot is of it. A navigation also explains a failed shot, so it is checked first.
    const { page, wasEscaped } = await scroller.review();
    if (page === 'navigated') throw new Error(NAVIGATED);
    if (shot.status === 'rejected') throw shot.reason;
    const isGood = page === 'still' || (page === 'changed' && attempt > 1);
    if (isGood) return { png: pngFromDataUrl(shot.value), view, pageText, wasEscaped };
  }
  throw new Error(KEEPS_SCROLLING);
}

const layoutOf = ({ window, port }: ScrollView): string =>
  [window.width, window.height, port.x, port.width].join();

const endlessThreshold = ({ content, port }: ScrollView): number =>
  content.height + Math.max(content.height, MOST_NEW_SCREENS * port.height);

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
  for (let count = 0; count < MOST_SHOTS; count++) {
    onProgress(percent);
    const { png, view, pageText, wasEscaped } = await shootAt(tabId, scroller, cursor, percent);
    start ??= { first: view, room: maxContentSize(view) };
    const { first, room } = start;
    if (layoutOf(view) !== layoutOf(first)) throw new Error(RESIZED);
    // The page has shrunk to what is already taken.
    if (cursor.y >= view.content.height) return;

    const cut = cutTile(view, cursor, room);
    if (!cut) throw new Error(KEEPS_SCROLLING);
    yield { png, view, pageText, tile: alignWithFirst(first, view, cut.tile) };
    cursor = cut.next;

    const isWhole = cursor.y >= view.content.height;
    if (isWhole && room.width === first.content.width) return;
    if (isWhole || cursor.y >= room.height) break;
    if (wasEscaped) throw new Error(ESCAPED);
    if (cursor.y >= endlessThreshold(first)) throw new Error(ENDLESS);
    percent = Math.floor((100 * cursor.y) / Math.min(view.content.height, room.height));
  }
  throw new Error(TOO_LARGE);
}

/** A pane moves up when the header above it shrinks on scroll, but the image keeps the first layout. */
const alignWithFirst = (first: ScrollView, { port }: ScrollView, { from, to }: Tile): Tile => ({
  from,
  to: { x: to.x, y: to.y + first.port.y - port.y },
});
