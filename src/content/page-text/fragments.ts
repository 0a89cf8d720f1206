import {
  bottom,
  encloses,
  inset,
  intersection,
  isOnSameLine,
  type Rect,
  right,
} from '../../core/geometry/geometry.ts';
import type { Fragment } from '../../core/text/page-text.ts';
import { UNSPACED_LETTER } from '../../core/text/unspaced-scripts.ts';
import { type Box, blockOf, oncePerBox } from './box.ts';
import { findCovers } from './occlusion.ts';
import { findFields } from './structure.ts';
import type { TextRun } from './text-runs.ts';

const MIN_SEEN_SIZE = 3;
const MAX_INDENT = 200;

type Placed = TextRun & { readonly rect: Rect };

const isCell = oncePerBox(({ look }) => look?.style.display === 'table-cell');

const keepsSpace = oncePerBox(
  ({ element, look }) =>
    element.localName === 'br' || /^(preserve|break-spaces)$/.test(look?.style.whiteSpaceCollapse ?? ''),
);

/** The white space as it is drawn: HTML folds all of it but no-break spaces, unless the style says otherwise. */
const drawnSpace = ({ text, box }: TextRun): string =>
  keepsSpace(box) ? text : text.replace(/[^\u00a0]/g, '');

function leadBetween(last: Placed | undefined, spaces: readonly TextRun[], next: Placed): string | undefined {
  const block = blockOf(next.box);
  const own = spaces.filter(({ box }) => blockOf(box) === block);
  const lines = own.map(drawnSpace).join('').split('\n');
  const indent = (lines.at(-1) ?? '').replace(/[^\t]/g, ' ').slice(0, MAX_INDENT);
  if (!last) return `\n${indent}`;
  const isSameBlock = blockOf(last.box) === block;
  const isNextCell = !isSameBlock && isCell(block) && isCell(blockOf(last.box));
  const glue = UNSPACED_LETTER.test(last.text + next.text) ? '' : undefined;
  const { height } = next.rect;

  if (!isOnSameLine(last.rect, next.rect)) {
    if (isSameBlock && spaces.length === 0) return glue === '' ? '\n' : glue;
    const isParagraph =
      lines.length > 2 ||
      (lines.length === 1 && !isNextCell && next.rect.y - bottom(last.rect) > height * 0.9);
    return (isParagraph ? '\n\n' : '\n') + (isSameBlock && lines.length === 1 ? '' : indent);
  }
  if (isNextCell) return '\t';
  const gap = Math.max(next.rect.x - right(last.rect), last.rect.x - right(next.rect));
  // Within one text node a gap without a space comes from mixed directions.
  if (spaces.length === 0 && (gap < height / 6 || last.box === next.box)) return glue;
  if (!isSameBlock && gap < height / 20 && !indent) return glue;
  return !isSameBlock && gap > height ? `\t${indent}` : indent || ' ';
}

/** An ellipsis hides the letters that it stands on. */
const clipOf = oncePerBox((box): Rect | undefined => {
  const [clip, { element, look }] = [box.look?.clips.flow, blockOf(box)];
  if (!clip || look?.style.textOverflow !== 'ellipsis' || element.scrollWidth <= element.clientWidth)
    return clip;
  const hidden = Number.parseFloat(look.style.fontSize) / 2 + Number.parseFloat(look.style.paddingInlineEnd);
  return { ...clip, x: clip.x + (look.style.direction === 'rtl' ? hidden : 0), width: clip.width - hidden };
});

/** Drops the text runs that are clipped or covered, and works out the white space between the rest. */
export function* fragmentsOf(runs: readonly TextRun[], boxes: readonly Box[]): Generator<void, Fragment[]> {
  const uncovered = findCovers(boxes);
  const fieldOf = findFields();
  const fragments: Fragment[] = [];
  let last: Placed | undefined;
  let spaces: TextRun[] = [];
  for (const run of runs) {
    const { text, rect, box, documentPosition } = run;
    const clip = rect && clipOf(box);
    const inClip = rect && clip && intersection(rect, clip);
    const { left, isWhole } = inClip ? uncovered(box, inClip) : {};
    if (
      !rect ||
      !clip ||
      !left ||
      left.height < MIN_SEEN_SIZE ||
      left.width < Math.min(MIN_SEEN_SIZE, rect.width / 2)
    ) {
      spaces.push(rect ? { text: ' ', box } : run);
      continue;
    }
    const placed = { text, rect, box };
    const isCut = !isWhole || !encloses(clip, inset(rect, 1, rect.height / 5));
    const isCutAtSides =
      isCut &&
      isWhole &&
      encloses(clip, inset({ ...rect, x: left.x, width: left.width }, 1, rect.height / 5));
    const hints = { documentPosition, ...(isCutAtSides && { shownShare: left.width / rect.width }) };
    const field = fieldOf(box);
    fragments.push({
      ...left,
      ...hints,
      text,
      lead: leadBetween(last, spaces, placed),
      ...(isCut && { isCut }),
      ...(field && { field }),
    });
    [last, spaces] = [placed, []];
    yield;
  }
  return fragments;
}
