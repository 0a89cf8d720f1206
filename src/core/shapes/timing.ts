// Which shapes are on a clip at a moment, and where.
import type { Capture } from '../capture/capture.ts';
import { corners, inset, rectAround, shift, union } from '../geometry/geometry.ts';
import type { Shape, Waypoint } from './shape.ts';
import { moveShape } from './transform.ts';

/** An export's frames do not fall on the source's, so a blur also covers where it is this much earlier and later. */
export const SLACK_SECONDS = 0.05;
/** An export asks for each frame a millisecond late, and the frame on which a mark was ended must keep that mark. */
const END_TOLERANCE_SECONDS = 0.002;

/** The index of the waypoint that is in force. The first one also holds for the time before it. */
function waypointIndex(path: readonly Waypoint[], seconds: number): number {
  let [low, high] = [0, path.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((path[middle]?.seconds ?? 0) <= seconds) low = middle;
    else high = middle - 1;
  }
  return low;
}

function placed({ timing, ...shape }: Shape, seconds: number): Shape {
  const path = timing?.path;
  if (!path?.length) return shape;
  const box = rectAround(shape.points);
  const places = path
    .slice(waypointIndex(path, seconds - SLACK_SECONDS), waypointIndex(path, seconds + SLACK_SECONDS) + 1)
    .map(({ x, y, margin }) => inset(shift(box, x, y), -(margin?.x ?? 0), -(margin?.y ?? 0)));
  return { ...shape, points: corners(union(places)) };
}

/** A span that reaches an end of the clip also takes in any frame that is stamped beyond that end. */
export const isDueAt = (capture: Capture, { timing }: Shape, seconds: number): boolean =>
  capture.kind !== 'clip' ||
  !timing ||
  ((timing.start <= 0 || seconds >= timing.start) &&
    (timing.end >= capture.clip.duration || seconds <= timing.end + END_TOLERANCE_SECONDS));

/** The shapes on the frame at a second of the source, each in its place and without its timing. */
export function shapesAt(capture: Capture, seconds: number): readonly Shape[] {
  if (!capture.shapes.some(({ timing }) => timing)) return capture.shapes;
  let steps = 0;
  return capture.shapes
    .map((shape) => (shape.kind === 'step' ? { ...shape, ordinal: ++steps } : shape))
    .filter((shape) => isDueAt(capture, shape, seconds))
    .map((shape) => (shape.timing ? placed(shape, seconds) : shape));
}

/** The same shape on every frame, but with its own points where it is at `seconds`, so that handles fit it there. */
export function anchoredAt(shape: Shape, seconds: number): Shape {
  const { timing } = shape;
  const now = timing?.path?.[waypointIndex(timing.path, seconds)];
  if (!timing?.path || !now) return shape;
  const path = timing.path.map((waypoint) => shift(waypoint, -now.x, -now.y));
  return { ...moveShape(shape, now.x, now.y), timing: { ...timing, path } };
}
