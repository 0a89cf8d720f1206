import type { Tile } from '../capture/stitch.ts';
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
import { MOST_WORDS } from '../limits.ts';
import { type Fragment, keepFragments, type PageText, startsLine, wordsOf } from './page-text.ts';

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

function movePageText({ fragments, unread, elements, page }: PageText, { from, to }: Tile): PageText {
  const move = <T extends Rect>(box: T): T => shift(box, to.x - from.x, to.y - from.y);
  return {
    fragments: fragments.map(move),
    unread: unread.flatMap((area) => intersection(area, from) ?? []).map(move),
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

/** The page text of a stitched image. A line on a seam comes from the lower shot, which shows all of it. */
export function stitchPageText(shots: readonly { pageText: PageText; tile: Tile }[]): PageText {
  const moved = shots.map(({ pageText, tile }) => {
    const { from } = tile;
    function belongs(fragment: Fragment): boolean {
      const [across, end] = [centre(fragment).x, bottom(fragment) + (fragment.isCut ? 1 : 0)];
      return across >= from.x && across < right(from) && end > from.y && end <= bottom(from);
    }
    return movePageText({ ...pageText, fragments: keepFragments(pageText.fragments, belongs) }, tile);
  });
  return {
    fragments: moved.flatMap(({ fragments }) => fragments),
    elements: moved.flatMap(({ elements = [] }) => elements),
    page: moved.at(-1)?.page,
    unread: joinAbutting(moved.flatMap(({ unread }) => unread)),
  };
}

/** Undefined if the page text is within the limit. */
export function cutToLimit(pageText: PageText): PageText | undefined {
  const words = wordsOf(pageText.fragments);
  return words.length > MOST_WORDS
    ? { ...pageText, fragments: words.slice(0, MOST_WORDS).flat() }
    : undefined;
}

/** Puts what OCR found in an area before the first line that lies below it. The page's own words win. */
export function withGuesses(pageText: PageText, area: Rect, guesses: readonly Fragment[]): PageText {
  const known = pageText.fragments.filter((fragment) => overlaps(fragment, area));
  const added = keepFragments(
    guesses,
    (guess) => !known.some((word) => overlaps(word, { ...centre(guess), width: 1, height: 1 })),
  );
  const next = pageText.fragments.findIndex(
    (fragment) => startsLine(fragment) && fragment.y >= bottom(area) - 1,
  );
  const at = next < 0 ? pageText.fragments.length : next;
  return {
    ...pageText,
    fragments: [...pageText.fragments.slice(0, at), ...added, ...pageText.fragments.slice(at)],
    unread: pageText.unread.filter((other) => other !== area),
  };
}
