// Turns what a tracker saw into blurs with a start, an end and a path.
import type { Clip } from '../capture/capture.ts';
import { corners, encloses, grow, type Rect, shift } from '../geometry/geometry.ts';
import { coveredBoxes } from '../shapes/blur.ts';
import { DEFAULT_STYLE, type Shape, type Timing, type Waypoint } from '../shapes/shape.ts';
import { shapesAt } from '../shapes/timing.ts';
import type { Sighting, Tracker } from './tracker.ts';

/** A blur comes this much before its secret, and stays this much longer. */
const LEAD_SECONDS = 0.15;
const MARGIN = 3;

/** One timing for each stay in the picture. */
function staysOf(sightings: readonly Sighting[], duration: number): Timing[] {
  const stays: Timing[] = [];
  let path: Waypoint[] = [];
  function close(end: number): void {
    const [first] = path;
    if (first)
      stays.push({
        start: Math.max(0, first.seconds - LEAD_SECONDS),
        end: Math.min(duration, end + LEAD_SECONDS),
        path,
      });
    path = [];
  }
  for (const { waypoint, presence } of sightings) {
    if (presence === 'gone') close(waypoint.seconds);
    else path.push(waypoint);
  }
  close(duration);
  return stays;
}

function isCovered(capture: Clip, box: Rect, { start, end, path = [] }: Timing): boolean {
  const blurs = capture.shapes.filter(({ kind }) => kind === 'blur');
  return blurs.some((blur) => {
    const lasts = !blur.timing || (blur.timing.start <= start && blur.timing.end >= end);
    const coversAt = ({ seconds, x, y }: Waypoint): boolean =>
      coveredBoxes(shapesAt({ ...capture, shapes: [blur] }, seconds)).some((covered) =>
        encloses(covered, shift(box, x, y)),
      );
    return lasts && path.every(coversAt);
  });
}

/** A blur for each stay of the tracked box that none of the capture's blurs covers throughout. */
export const timedBlurs = (capture: Clip, { box, sightings }: Tracker): Shape[] =>
  staysOf(sightings, capture.clip.duration)
    .filter((timing) => !isCovered(capture, box, timing))
    .map((timing) => ({
      id: crypto.randomUUID(),
      kind: 'blur',
      points: corners(grow(box, MARGIN)),
      style: DEFAULT_STYLE,
      timing,
    }));
