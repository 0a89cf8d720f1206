import { bottom, centre, grow, overlaps, type Point, type Rect, right, shift, union } from './geometry.ts';

export interface SnapTargets {
  /** These attract by their edges and centres, from any distance along the other axis. */
  readonly marks: readonly Rect[];
  /** A page has so many that these attract only by their edges, and only from close by. */
  readonly elements: readonly Rect[];
}

export interface Snap {
  readonly offset: Point;
  /** Lines that show what is aligned, as boxes with no width or no height. */
  readonly guides: readonly Rect[];
}

type Axis = keyof Point;

interface Match {
  readonly offset: number;
  readonly line: number;
  readonly target: Rect;
}

/** How near an element has to be, in multiples of the reach. */
const NEARBY = 3;

const edgesOf = (box: Rect, axis: Axis): number[] => [box[axis], axis === 'x' ? right(box) : bottom(box)];

const linesOf = (box: Rect, axis: Axis): number[] => [...edgesOf(box, axis), centre(box)[axis]];

function nearestMatch(
  box: Rect,
  targets: readonly Rect[],
  lines: (box: Rect) => number[],
  reach: number,
): Match | undefined {
  return targets
    .flatMap((target) =>
      lines(target).flatMap((line) => lines(box).map((own) => ({ offset: line - own, line, target }))),
    )
    .filter(({ offset }) => Math.abs(offset) <= reach)
    .sort((a, b) => Math.abs(a.offset) - Math.abs(b.offset))[0];
}

/** The least move, of at most `reach` along each axis, that aligns a box with a target. Marks come before elements. */
export function snapBox(
  box: Rect,
  { marks, elements }: SnapTargets,
  reach: number,
  axes: readonly Axis[] = ['x', 'y'],
): Snap {
  const nearby = elements.filter((element) => overlaps(grow(box, NEARBY * reach), element));
  const matchAlong = (axis: Axis): Match | undefined =>
    axes.includes(axis)
      ? (nearestMatch(box, marks, (rect) => linesOf(rect, axis), reach) ??
        nearestMatch(box, nearby, (rect) => edgesOf(rect, axis), reach))
      : undefined;
  const [x, y] = [matchAlong('x'), matchAlong('y')];
  const offset = { x: x?.offset ?? 0, y: y?.offset ?? 0 };
  const span = ({ target }: Match): Rect => union([shift(box, offset.x, offset.y), target]);
  return {
    offset,
    guides: [
      ...(x ? [{ ...span(x), x: x.line, width: 0 }] : []),
      ...(y ? [{ ...span(y), y: y.line, height: 0 }] : []),
    ],
  };
}
