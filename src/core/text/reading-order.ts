// Joins the words of several screenshots of one page into one text.
import type { Tile } from '../full-page/stitch.ts';
import {
  bottom,
  encloses,
  inset,
  isOnSameLine,
  overlaps,
  type Rect,
  right,
  shift,
  union,
} from '../geometry/geometry.ts';
import type { Fragment } from './page-text.ts';
import { UNSPACED_LETTER } from './unspaced-scripts.ts';

/** A fragment of one shot, moved to its place in the stitched image. */
interface Sighting {
  fragment: Fragment;
  readonly shot: number;
  /** The fragment before it in its shot, from which its `lead` was worked out. */
  readonly follows?: Fragment;
  readonly isNearJoin: boolean;
}

/** The pixels that the pieces of a word may lack, through rounding, and still count as all of it. */
const ROUNDING = 2;

/** A line on a seam comes from the lower shot, which shows all of it. A word on a sideways join comes from both. */
function belongsTo(tile: Rect, fragment: Fragment): boolean {
  const end = bottom(fragment) + (fragment.isCut && !fragment.shownShare ? 1 : 0);
  return (
    overlaps(fragment.shownShare ? tile : inset(tile, 1, 0), fragment) && end > tile.y && end <= bottom(tile)
  );
}

function sightingsIn(fragments: readonly Fragment[], { from, to }: Tile, shot: number): Sighting[] {
  const move = (fragment: Fragment): Fragment => shift(fragment, to.x - from.x, to.y - from.y);
  return fragments.flatMap((fragment, index) => {
    if (!belongsTo(from, fragment)) return [];
    const before = fragments[index - 1];
    const isNearJoin = !encloses(inset(from, fragment.height, fragment.height), fragment);
    return { fragment: move(fragment), shot, follows: before && move(before), isNearJoin };
  });
}

const isSameWord = (a: Fragment, b: Fragment): boolean =>
  a.text === b.text && isOnSameLine(a, b) && overlaps(a, { ...b, x: b.x - 0.5, width: b.width + 1 });

/** A word that two shots show is whole if either shows all of it, or if their pieces add up to it. */
function merge(first: Fragment, second: Fragment): Fragment {
  const box = union([first, second]);
  const { isCut: _isCut, shownShare, ...word } = { ...first, ...box };
  if (!first.isCut || !second.isCut) return word;
  if (!shownShare || !second.shownShare) return { ...word, isCut: true };
  const fullWidth = first.width / shownShare;
  return box.width >= fullWidth - ROUNDING
    ? word
    : { ...word, isCut: true, shownShare: box.width / fullWidth };
}

function withoutRepeats(sightings: readonly Sighting[]): Sighting[] {
  const nearJoins = new Map<string, Sighting[]>();
  return sightings.filter((sighting) => {
    const { fragment, shot, isNearJoin } = sighting;
    if (!isNearJoin) return true;
    const alike = nearJoins.get(fragment.text) ?? [];
    const earlier = alike.findLast((other) => other.shot !== shot && isSameWord(other.fragment, fragment));
    if (earlier) earlier.fragment = merge(earlier.fragment, fragment);
    else nearJoins.set(fragment.text, [...alike, sighting]);
    return !earlier;
  });
}

/** A virtual list shows other words at the same place in the document. There, the order of the shots is the best known. */
function inDocumentOrder(sightings: readonly Sighting[]): readonly Sighting[] {
  const textAt = new Map<string, string>();
  for (const { documentPosition, text } of sightings.map(({ fragment }) => fragment)) {
    if (documentPosition === undefined || (textAt.get(documentPosition) ?? text) !== text) return sightings;
    textAt.set(documentPosition, text);
  }
  const positionOf = ({ fragment }: Sighting): string => fragment.documentPosition ?? '';
  return sightings.toSorted(
    (a, b) => Number(positionOf(a) > positionOf(b)) - Number(positionOf(a) < positionOf(b)),
  );
}

/** The white space between two words that no one shot shows in a row, judged by where they lie. */
function leadBetween(last: Fragment | undefined, next: Fragment): string | undefined {
  const indent = next.lead?.replace(/^\s*\n|^\t|^ $/, '') ?? '';
  if (!last) return `\n${indent}`;
  if (!isOnSameLine(last, next)) {
    const isParagraph = next.y < last.y || next.y - bottom(last) > next.height * 0.9;
    return (isParagraph ? '\n\n' : '\n') + indent;
  }
  const gap = Math.max(next.x - right(last), last.x - right(next));
  if (gap < next.height / 6) return UNSPACED_LETTER.test(last.text + next.text) ? '' : undefined;
  return gap > next.height ? '\t' : ' ';
}

/** The words of a stitched image, each once, in the order of the page's document. */
export function stitchFragments(
  shots: readonly { fragments: readonly Fragment[]; tile: Tile }[],
): Fragment[] {
  const sightings = shots.flatMap(({ fragments, tile }, shot) => sightingsIn(fragments, tile, shot));
  return inDocumentOrder(withoutRepeats(sightings)).map(({ fragment, follows }, index, all) => {
    const last = all[index - 1]?.fragment;
    const keepsLead = last && follows && isSameWord(last, follows);
    return keepsLead ? fragment : { ...fragment, lead: leadBetween(last, fragment) };
  });
}
