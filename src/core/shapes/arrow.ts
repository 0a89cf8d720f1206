// A straight arrow has two points. A bent one has a third between them, which its shaft passes through.
import { curveThrough } from '../geometry/curve.ts';
import { centre, distance, type Point, rectAround, shift } from '../geometry/geometry.ts';
import { isNearPolyline, outlineOrFill, polylinePath } from './paths.ts';
import { lastPoint, type Shape, type ShapeKind } from './shape.ts';

const isBent = ({ points }: Shape): boolean => points.length === 3;

const midpointOfEnds = (shape: Shape): Point => centre(rectAround([shape.points[0], lastPoint(shape)]));

/** The middle of the shaft, where the grip that bends it goes. */
export const bendPoint = (shape: Shape): Point => (isBent(shape) && shape.points[1]) || midpointOfEnds(shape);

/** Bends an arrow through a point. Within `tolerance` of where it would be straight, it is straight again. */
export function bendArrow(shape: Shape, through: Point, tolerance: number): Shape {
  const [tail, tip] = [shape.points[0], lastPoint(shape)];
  const isStraight = distance(through, midpointOfEnds(shape)) <= tolerance;
  return { ...shape, points: isStraight ? [tail, tip] : [tail, through, tip] };
}

/** Moves an arrow's or a line's ends. A bend turns and scales with them, so the curve keeps its form. */
export function withEnds(shape: Shape, tail: Point, tip: Point): Shape {
  if (!isBent(shape)) return { ...shape, points: [tail, tip] };
  const [oldTail, oldTip, bend] = [shape.points[0], lastPoint(shape), bendPoint(shape)];
  const [chordX, chordY] = [oldTip.x - oldTail.x, oldTip.y - oldTail.y];
  const [bendX, bendY] = [bend.x - oldTail.x, bend.y - oldTail.y];
  const squared = chordX ** 2 + chordY ** 2;
  if (squared === 0) return { ...shape, points: [tail, bend, tip] };
  const along = (bendX * chordX + bendY * chordY) / squared;
  const across = (bendY * chordX - bendX * chordY) / squared;
  const [dx, dy] = [tip.x - tail.x, tip.y - tail.y];
  return { ...shape, points: [tail, shift(tail, along * dx - across * dy, along * dy + across * dx), tip] };
}

/** Bends an arrow further to the right of its direction, by a share of its length. A negative share bends left. */
export function bendArrowBy(shape: Shape, share: number): Shape {
  const [tail, tip] = [shape.points[0], lastPoint(shape)];
  return bendArrow(shape, shift(bendPoint(shape), (tail.y - tip.y) * share, (tip.x - tail.x) * share), 0.5);
}

/** The line from the tail to the tip. */
const spineOf = (shape: Shape): readonly Point[] =>
  isBent(shape) ? curveThrough(shape.points[0], bendPoint(shape), lastPoint(shape)) : shape.points;

/** The head's corners, and the shaft, which ends on the head's base. */
function partsOf(shape: Shape): { corners: Point[]; shaft: Point[] } {
  const [tail, tip] = [shape.points[0], lastPoint(shape)];
  const spine = isBent(shape) ? spineOf(shape) : [tail, tip];
  const reach = Math.max(...spine.map((point) => distance(point, tip))) || 1;
  const headLength = Math.min(shape.style.width * 4.5, reach * 0.6);
  const beforeHead = spine.slice(0, spine.findLastIndex((point) => distance(point, tip) > headLength) + 1);
  const from = beforeHead.at(-1) ?? tail;
  const share = headLength / (distance(from, tip) || 1);
  const [dx, dy] = [(tip.x - from.x) * share, (tip.y - from.y) * share];
  const neck = { x: tip.x - dx, y: tip.y - dy };
  const wing = (side: number): Point => ({ x: neck.x - dy * side, y: neck.y + dx * side });
  return { corners: [wing(0.48), tip, wing(-0.48)], shaft: [...beforeHead.slice(0, -1), from, neck] };
}

export const arrow: ShapeKind = {
  tool: { label: 'Arrow', key: 'a', order: 4, icon: 'M5 19L19 5M9 5h10v10' },
  form: 'segment',
  options: ['colour', 'width'],
  bounds: (shape) => rectAround(spineOf(shape)),
  hits: (shape, point, tolerance) =>
    [spineOf(shape), partsOf(shape).corners].some((part) =>
      isNearPolyline(part, point, shape.style.width + tolerance),
    ),
  ink: () => 'line',
  // Only the shaft counts, since the head lies on the very thing that the user wants seen.
  hitsInk: (shape, point, tolerance) =>
    isNearPolyline(spineOf(shape), point, shape.style.width / 2 + tolerance),
  draw(shape) {
    const { colour, width } = shape.style;
    const { corners, shaft } = partsOf(shape);
    return [
      { type: 'stroke', path: polylinePath(shaft), colour, width },
      ...outlineOrFill(`${polylinePath(corners)}Z`, { ...shape.style, filled: true, width: width / 2 }),
    ];
  },
};
