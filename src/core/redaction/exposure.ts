// An answer may quote anything that its model saw, so each one records what that was.

import type { StepSet } from '../capture/capture.ts';
import { type Capture, type Trim, trimOf, visibleArea } from '../capture/capture.ts';
import { keptSpans } from '../capture/trim.ts';
import { encloses, intersection, overlaps, type Rect, rectOfSize, union } from '../geometry/geometry.ts';
import { coveredBoxes } from '../shapes/blur.ts';
import { type PageText, wordsOf } from '../text/page-text.ts';
import { uncoveredUrl } from './frame-address.ts';
import { filledBoxes, inkBounds, inkJudge, isPatch } from './ink.ts';

/** The part of a capture that a model was shown. */
export interface Exposure {
  /** Making edits permanent changes the source, after which the boxes cannot be compared. */
  readonly sourceId?: string;
  readonly area: Rect;
  /** The boxes of the blurs. */
  readonly covered: readonly Rect[];
  /** The boxes of filled shapes, and of the words that other ink hides. */
  readonly inked?: readonly Rect[];
  /** A key for each blur or ink that is on only part of a clip, or moves. These are not among the boxes above. */
  readonly timed?: readonly string[];
  readonly trim?: Trim;
  readonly hasAddress?: true;
}

/** Where the text is known, a label or a pen stroke counts only if it hides a word, so marking up costs no answer. */
function inkedBoxes({ shapes, kind, source }: Capture, { fragments, unread }: PageText): Rect[] {
  const unknown = kind === 'clip' ? [rectOfSize(source)] : unread;
  const overUnknown = shapes.filter(
    (shape) => unknown.some((area) => overlaps(area, inkBounds(shape))) && isPatch(shape),
  );
  const words = wordsOf(fragments).filter(inkJudge(shapes));
  return [...filledBoxes(shapes), ...overUnknown.map(inkBounds), ...words.map(union)];
}

const untimed = (capture: Capture): Capture => ({
  ...capture,
  shapes: capture.shapes.filter(({ timing }) => !timing),
});

const timedKeys = ({ shapes }: Capture): string[] =>
  shapes
    .filter((shape) => shape.timing && (shape.kind === 'blur' || isPatch(shape)))
    .map(({ points, rotation, timing }) =>
      JSON.stringify([points, rotation, timing?.start, timing?.end, timing?.path?.length]),
    );

/** An answer about a set of steps may quote any picture, step or log entry, so every later change counts as hiding. */
export const exposureOfSteps = ({ id, revision }: Pick<StepSet, 'id' | 'revision'>): Exposure => ({
  sourceId: `${id}@${revision}`,
  area: { x: 0, y: 0, width: 1, height: 1 },
  covered: [],
});

export const exposureOf = (capture: Capture, pageText: PageText): Exposure => ({
  sourceId: capture.source.id,
  area: visibleArea(capture),
  covered: coveredBoxes(untimed(capture).shapes),
  inked: inkedBoxes(untimed(capture), pageText),
  ...(capture.shapes.some(({ timing }) => timing) && { timed: timedKeys(capture) }),
  ...(uncoveredUrl(capture) !== '' && { hasAddress: true }),
  ...(capture.kind === 'clip' && { trim: trimOf(capture) }),
});

const trimsMore = (now?: Trim, before?: Trim): boolean =>
  Boolean(
    now &&
      before &&
      ((now.isMuted && !before.isMuted) ||
        keptSpans({ ...before, cuts: [...(before.cuts ?? []), ...keptSpans(now)] }).length > 0),
  );

/** Whether anything that was shown `before` is hidden `now`. In doubt it says yes: a new blur counts unless a single old one enclosed it. */
export function hidesMore(now: Exposure, before: Exposure): boolean {
  if (before.sourceId !== undefined && before.sourceId !== now.sourceId) return true;
  if (before.hasAddress && !now.hasAddress) return true;
  if (now.timed?.some((key) => !before.timed?.includes(key))) return true;
  const wasShown = (box: Rect): boolean => {
    const part = intersection(box, before.area);
    return part !== undefined && !before.covered.some((old) => encloses(old, part));
  };
  // Ink need not fill its box, so only the very same box counts as hidden before.
  const isNewInk = (box: Rect): boolean =>
    !before.inked?.some((old) => encloses(old, box) && encloses(box, old));
  return (
    !encloses(now.area, before.area) ||
    [...now.covered, ...(now.inked ?? []).filter(isNewInk)].some(wasShown) ||
    trimsMore(now.trim, before.trim)
  );
}
