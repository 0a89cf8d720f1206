import type { Tile } from '../full-page/stitch.ts';
import {
  bottom,
  centre,
  contains,
  intersection,
  overlaps,
  type Rect,
  right,
  scaleRect,
  shift,
} from '../geometry/geometry.ts';
import { MAX_WORDS } from '../limits.ts';
import { type Fragment, keepFragments, type PageText, startsLine, wordsOf } from './page-text.ts';
import { stitchFragments } from './reading-order.ts';

export function scalePageText(pageText: PageText, scale: number): PageText {
  const scaled = <T extends Rect>(box: T): T => ({ ...box, ...scaleRect(box, scale) });
  const { fragments, unread, elements } = pageText;
  return {
    ...pageText,
    fragments: fragments.map(scaled),
    unread: unread.map(scaled),
    elements: elements?.map(scaled),
  };
}

const withoutStitchingHints = ({
  documentPosition: _position,
  shownShare: _share,
  ...kept
}: Fragment): Fragment => kept;

function movePageText({ fragments, unread, ocr, elements, page }: PageText, { from, to }: Tile): PageText {
  const move = <T extends Rect>(box: T): T => shift(box, to.x - from.x, to.y - from.y);
  const cut = (areas: readonly Rect[]): Rect[] =>
    areas.flatMap((area) => intersection(area, from) ?? []).map(move);
  return {
    fragments: fragments.map(withoutStitchingHints).map(move),
    unread: cut(unread),
    ...(ocr && { ocr: { ...ocr, areas: cut(ocr.areas) } }),
    elements: elements?.filter((element) => contains(from, centre(element))).map(move),
    page,
  };
}

/** The page text of an image that was cut out of a larger one. */
export function cutPageText(pageText: PageText, from: Rect): PageText {
  const fragments = keepFragments(pageText.fragments, (fragment) => overlaps(fragment, from));
  return movePageText({ ...pageText, fragments }, { from, to: { x: 0, y: 0 } });
}

/** A picture that runs over several screens is read in one piece, so that no line of it is cut. */
function joinAbutting(areas: readonly Rect[]): Rect[] {
  const joined: Rect[] = [];
  for (const area of areas) {
    const index = joined.findIndex(
      (above) =>
        Math.abs(above.x - area.x) + Math.abs(above.width - area.width) + Math.abs(bottom(above) - area.y) <
        1,
    );
    const above = joined[index];
    if (above) joined[index] = { ...above, height: bottom(area) - above.y };
    else joined.push(area);
  }
  return joined;
}

/** The page text of a stitched image. */
export function stitchPageText(shots: readonly { pageText: PageText; tile: Tile }[]): PageText {
  const moved = shots.map(({ pageText, tile }) => movePageText({ ...pageText, fragments: [] }, tile));
  const fragments = stitchFragments(
    shots.map(({ pageText, tile }) => ({ fragments: pageText.fragments, tile })),
  );
  return {
    fragments: fragments.map(withoutStitchingHints),
    elements: moved.flatMap(({ elements = [] }) => elements),
    page: moved.at(-1)?.page,
    unread: joinAbutting(moved.flatMap(({ unread }) => unread)),
  };
}

/** Undefined if the page text is within the limit. */
export function cutToLimit(pageText: PageText): PageText | undefined {
  const words = wordsOf(pageText.fragments);
  return words.length > MAX_WORDS ? { ...pageText, fragments: words.slice(0, MAX_WORDS).flat() } : undefined;
}

/** The first line below an area, in the area's own column if that has one, so that a sidebar does not get it. */
function indexOfLineBelow(fragments: readonly Fragment[], area: Rect): number {
  const isBelow = ({ y }: Fragment): boolean => y >= bottom(area) - 1;
  const sharesColumn = (fragment: Fragment): boolean => fragment.x < right(area) && right(fragment) > area.x;
  const under = fragments.findIndex((fragment) => isBelow(fragment) && sharesColumn(fragment));
  if (under >= 0)
    return Math.max(
      0,
      fragments.findLastIndex((fragment, index) => index <= under && startsLine(fragment)),
    );
  const above = fragments.findLastIndex(sharesColumn);
  const next = fragments.findIndex(
    (fragment, index) => index > above && startsLine(fragment) && isBelow(fragment),
  );
  return next < 0 ? fragments.length : next;
}

/** Forgets what OCR found, so that its areas are read again. */
export const withoutGuesses = ({ ocr, ...pageText }: PageText): PageText => ({
  ...pageText,
  fragments: keepFragments(pageText.fragments, ({ isGuessed }) => !isGuessed),
  unread: [...pageText.unread, ...(ocr?.areas ?? [])],
});

/** Puts what OCR found in an area before the first line that lies below it. The page's own words win. */
export function withGuesses(pageText: PageText, area: Rect, guesses: readonly Fragment[]): PageText {
  const known = pageText.fragments.filter((fragment) => overlaps(fragment, area));
  const added = keepFragments(
    guesses,
    (guess) => !known.some((word) => overlaps(word, { ...centre(guess), width: 1, height: 1 })),
  );
  const at = indexOfLineBelow(pageText.fragments, area);
  return {
    ...pageText,
    fragments: [...pageText.fragments.slice(0, at), ...added, ...pageText.fragments.slice(at)],
    unread: pageText.unread.filter((other) => other !== area),
  };
}
