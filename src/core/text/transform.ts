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
import { type Fragment, keepFragments, type Reading, startsLine, wordsOf } from './page-text.ts';

export function scaleReading(reading: Reading, scale: number): Reading {
  const scaled = <T extends Rect>(box: T): T => ({ ...box, ...scaleRect(box, scale) });
  const { fragments, unread, elements } = reading;
  return {
    ...reading,
    fragments: fragments.map(scaled),
    unread: unread.map(scaled),
    elements: elements?.map(scaled),
  };
}

function moveReading({ fragments, unread, elements, page }: Reading, { from, to }: Tile): Reading {
  const move = <T extends Rect>(box: T): T => shift(box, to.x - from.x, to.y - from.y);
  return {
    fragments: fragments.map(move),
    unread: unread.flatMap((area) => intersection(area, from) ?? []).map(move),
    elements: elements?.filter((element) => contains(from, centre(element))).map(move),
    page,
  };
}

/** The reading of an image that was cut out of a larger one. */
export function cutReading(reading: Reading, from: Rect): Reading {
  const fragments = keepFragments(reading.fragments, (fragment) => overlaps(fragment, from));
  return moveReading({ ...reading, fragments }, { from, to: { x: 0, y: 0 } });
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

/** The reading of a stitched image. A line on a seam comes from the lower shot, which shows all of it. */
export function stitchReadings(shots: readonly { reading: Reading; tile: Tile }[]): Reading {
  const moved = shots.map(({ reading, tile }) => {
    const { from } = tile;
    function belongs(fragment: Fragment): boolean {
      const [across, end] = [centre(fragment).x, bottom(fragment) + (fragment.isCut ? 1 : 0)];
      return across >= from.x && across < right(from) && end > from.y && end <= bottom(from);
    }
    return moveReading({ ...reading, fragments: keepFragments(reading.fragments, belongs) }, tile);
  });
  return {
    fragments: moved.flatMap(({ fragments }) => fragments),
    elements: moved.flatMap(({ elements = [] }) => elements),
    page: moved.at(-1)?.page,
    unread: joinAbutting(moved.flatMap(({ unread }) => unread)),
  };
}

/** Undefined if the reading is within the limit. */
export function cutToLimit(reading: Reading): Reading | undefined {
  const words = wordsOf(reading.fragments);
  return words.length > MOST_WORDS ? { ...reading, fragments: words.slice(0, MOST_WORDS).flat() } : undefined;
}

/** Puts what OCR found in an area before the first line that lies below it. The page's own words win. */
export function withGuesses(reading: Reading, area: Rect, guesses: readonly Fragment[]): Reading {
  const known = reading.fragments.filter((fragment) => overlaps(fragment, area));
  const added = keepFragments(
    guesses,
    (guess) => !known.some((word) => overlaps(word, { ...centre(guess), width: 1, height: 1 })),
  );
  const next = reading.fragments.findIndex(
    (fragment) => startsLine(fragment) && fragment.y >= bottom(area) - 1,
  );
  const at = next < 0 ? reading.fragments.length : next;
  return {
    ...reading,
    fragments: [...reading.fragments.slice(0, at), ...added, ...reading.fragments.slice(at)],
    unread: reading.unread.filter((other) => other !== area),
  };
}
