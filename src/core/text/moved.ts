import { encloses, grow, inset, intersection, overlaps, type Rect, union } from '../geometry/geometry.ts';
import { type Fragment, keepFragments, type PageText, wordsOf } from './page-text.ts';

/** A part of the screen that changed between the screenshot and the extraction of its text, in CSS pixels. */
export interface MovedArea extends Rect {
  /** False for a spinner or a progress bar, which gives OCR nothing to read. */
  readonly mayHoldText: boolean;
}

/** OCR reads letters badly when they touch the edge of its picture. */
const MARGIN = 2;

/** Joins rectangles that overlap, until none do. */
function mergeOverlapping(rects: readonly Rect[]): Rect[] {
  let merged: Rect[] = [];
  for (let rect of rects) {
    for (;;) {
      const touching = merged.filter((other) => overlaps(other, rect));
      if (touching.length === 0) break;
      merged = merged.filter((other) => !overlaps(other, rect));
      rect = union([rect, ...touching]);
    }
    merged.push(rect);
  }
  return merged;
}

/** A fragment's box is taller than its letters, so an area that grazes it leaves it alone. */
const touches = (area: Rect, fragment: Fragment): boolean =>
  overlaps(area, inset(fragment, 0, fragment.height / 4));

/** Grows the areas until no word lies partly inside one, as OCR would read only that part. */
function growToWholeWords(start: readonly Rect[], words: readonly Fragment[][]): [Rect[], Set<Fragment>] {
  const inside = new Set<Fragment>();
  for (let areas = mergeOverlapping(start); ; ) {
    const reached = words
      .filter((word) => word.some((part) => !inside.has(part) && areas.some((area) => touches(area, part))))
      .flat();
    if (reached.length === 0) return [areas, inside];
    for (const part of reached) inside.add(part);
    areas = mergeOverlapping([...areas, ...reached]);
  }
}

/** Drops the words and elements where the page moved, and leaves those areas for OCR to read from the picture. */
export function withMovedAreasUnread(
  pageText: PageText,
  moved: readonly MovedArea[],
  screen: Rect,
): PageText {
  if (moved.length === 0) return pageText;
  const padded = moved.filter((area) => area.mayHoldText).map((area) => grow(area, MARGIN));
  const [areas, distrusted] = growToWholeWords(padded, wordsOf(pageText.fragments));
  const changed = [...areas, ...moved.filter((area) => !area.mayHoldText).map((area) => grow(area, MARGIN))];
  return {
    ...pageText,
    fragments: keepFragments(pageText.fragments, (fragment) => !distrusted.has(fragment)),
    // An element that surrounds an area did not move itself, or the area would be larger than it.
    elements: pageText.elements?.filter((element) =>
      changed.every((area) => !overlaps(inset(area, MARGIN, MARGIN), element) || encloses(element, area)),
    ),
    unread: [
      ...pageText.unread.filter((picture) => !areas.some((area) => encloses(area, picture))),
      ...areas.flatMap((area) => intersection(area, screen) ?? []).sort((a, b) => a.y - b.y),
    ],
  };
}
