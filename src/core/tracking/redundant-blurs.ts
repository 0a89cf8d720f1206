import type { Clip } from '../capture/capture.ts';
import { encloses, rectAround } from '../geometry/geometry.ts';
import type { Shape } from '../shapes/shape.ts';
import { SLACK_SECONDS, shapesAt } from '../shapes/timing.ts';

const JUST_AFTER_SECONDS = 1e-6;

function coversThroughout(capture: Clip, outer: Shape, inner: Shape): boolean {
  const [long, short] = [outer.timing, inner.timing];
  if (!long || !short || long.start > short.start || long.end < short.end) return false;
  // A blur changes its box twice for each waypoint: it takes in the new place early, and lets go of the old one late.
  const moves = [...(long.path ?? []), ...(short.path ?? [])].flatMap(({ seconds }) =>
    [-SLACK_SECONDS, SLACK_SECONDS].map((slack) => seconds + slack + JUST_AFTER_SECONDS),
  );
  return [short.start, ...moves].every((seconds) => {
    const [around, within] = shapesAt({ ...capture, shapes: [outer, inner] }, seconds);
    return !around || !within || encloses(rectAround(around.points), rectAround(within.points));
  });
}

/** OCR may give one secret different boxes on different frames. This drops each timed blur that another holds whole. */
export function withoutRedundantBlurs(capture: Clip, blurs: readonly Shape[]): Shape[] {
  const kept = new Set(blurs);
  for (const blur of blurs)
    if ([...kept].some((other) => other !== blur && coversThroughout(capture, other, blur)))
      kept.delete(blur);
  return [...kept];
}
