// Finds edges in a picture's pixels, so that measuring works on files and clips as it does on pages.
import { distance, type Point } from '../geometry/geometry.ts';
import type { Rgb } from '../shapes/colour.ts';

/** The colour of the pixel that holds a point, or undefined off the picture. */
export type PixelReader = (point: Point) => Rgb | undefined;

type Axis = keyof Point;

/** A smaller step in every channel is a gradient or noise. A light grey card on white is just above it. */
const EDGE_STEP = 5;
/** A drag whose slope is below this is meant to be level or upright. */
const STRAIGHT_SLOPE = 0.1;

/** How much the colour changes across the pixel boundary at `position`, on the row or column of `point`. */
function stepAt(read: PixelReader, point: Point, axis: Axis, position: number): number {
  const [before, after] = [read({ ...point, [axis]: position - 1 }), read({ ...point, [axis]: position })];
  if (!before || !after) return before === after ? 0 : Infinity;
  return Math.max(...([0, 1, 2] as const).map((channel) => Math.abs(before[channel] - after[channel])));
}

/** Moves a point along one axis to the nearest edge within reach, or else to the nearest pixel boundary. */
function snapAlong(read: PixelReader, point: Point, axis: Axis, reach: number): Point {
  const [nearest, steps] = [Math.round(point[axis]), Math.ceil(reach)];
  const edges = Array.from({ length: 2 * steps + 1 }, (_, index) => nearest - steps + index)
    .filter((position) => stepAt(read, point, axis, position) >= EDGE_STEP)
    .sort((a, b) => Math.abs(a - point[axis]) - Math.abs(b - point[axis]));
  return { ...point, [axis]: edges[0] ?? nearest };
}

/** The middle of a point's pixel, where a hairline is sharp. */
const pixelCentre = ({ x, y }: Point): Point => ({ x: Math.floor(x) + 0.5, y: Math.floor(y) + 0.5 });

/** The ends of a dragged measurement: straightened if it nearly is or has to be, and on edges within reach. */
export function snapEnds(
  read: PixelReader,
  [from, to]: readonly [Point, Point],
  reach: number,
  mustBeStraight: boolean,
): [Point, Point] {
  const [dx, dy] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  if (!mustBeStraight && Math.min(dx, dy) > Math.max(dx, dy) * STRAIGHT_SLOPE) {
    const snap = (point: Point): Point => ({
      x: snapAlong(read, point, 'x', reach).x,
      y: snapAlong(read, point, 'y', reach).y,
    });
    return [snap(from), snap(to)];
  }
  const axis = dx >= dy ? 'x' : 'y';
  const snap = (point: Point): Point =>
    snapAlong(read, { ...pixelCentre(from), [axis]: point[axis] }, axis, reach);
  return [snap(from), snap(to)];
}

function spanAlong(read: PixelReader, point: Point, axis: Axis): [Point, Point] {
  function edgeFrom(start: number, direction: 1 | -1): Point {
    let position = start;
    while (stepAt(read, point, axis, position) < EDGE_STEP) position += direction;
    return { ...pixelCentre(point), [axis]: position };
  }
  const pixel = Math.floor(point[axis]);
  return [edgeFrom(pixel, -1), edgeFrom(pixel + 1, 1)];
}

/** The lines through a point from edge to edge, across and down, the shorter first. Off the picture there are none. */
export function spansAt(read: PixelReader, point: Point): [Point, Point][] {
  if (!read(point)) return [];
  return [spanAlong(read, point, 'x'), spanAlong(read, point, 'y')].sort(
    (a, b) => distance(...a) - distance(...b),
  );
}
