import { type Capture, type Trim, trimOf, visibleArea } from '../capture.ts';
import { encloses, intersection, type Rect } from '../geometry.ts';
import { coveredBoxes } from '../shapes/blur.ts';

/** The part of a capture that a model was shown. */
export interface Exposure {
  /** Making edits permanent changes it, and leaves nothing to compare the rest with. */
  readonly sourceId?: string;
  readonly area: Rect;
  readonly covered: readonly Rect[];
  readonly trim?: Trim;
}

export const exposureOf = (capture: Capture): Exposure => ({
  sourceId: capture.source.id,
  area: visibleArea(capture),
  covered: coveredBoxes(capture.shapes),
  ...(capture.clip && { trim: trimOf(capture) }),
});

const trimsMore = (now?: Trim, before?: Trim): boolean =>
  Boolean(
    now && before && (now.start > before.start || now.end < before.end || (now.isMuted && !before.isMuted)),
  );

/** Errs on the side of yes: a new blur counts unless a single old one enclosed it. */
export function hidesMore(now: Exposure, before: Exposure): boolean {
  if (before.sourceId !== undefined && before.sourceId !== now.sourceId) return true;
  const wasShown = (box: Rect): boolean => {
    const part = intersection(box, before.area);
    return part !== undefined && !before.covered.some((old) => encloses(old, part));
  };
  return !encloses(now.area, before.area) || now.covered.some(wasShown) || trimsMore(now.trim, before.trim);
}
