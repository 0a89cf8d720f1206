import {
  centre,
  contains,
  distance,
  grow,
  type Point,
  type Rect,
  rectAround,
  shift,
  union,
} from '../geometry/geometry.ts';
import { inkOn } from './colour.ts';
import { isNearPolyline, outlineOrFill, polylinePath, rectPath } from './paths.ts';
import { lastPoint, type Shape, type ShapeKind } from './shape.ts';

// These sizes are in CSS pixels.
const LINE_WIDTH = 1;
const TICK_REACH = 5;
const TEXT_SIZE = 12;
const LETTER_WIDTH = 7.5;
const LABEL_HEIGHT = 18;
const LABEL_ROUNDING = 4;

const scaleOf = (shape: Shape): number => shape.scale ?? 1;

/** The length in CSS pixels, to a tenth. */
export const lengthLabel = (shape: Shape): string =>
  `${Number((distance(shape.points[0], lastPoint(shape)) / (shape.pixelRatio ?? scaleOf(shape))).toFixed(1))} px`;

/** The unit vector across the line. It points up, or to the right of a vertical line. */
function normalOf(shape: Shape): Point {
  const [start, end] = [shape.points[0], lastPoint(shape)];
  const length = distance(start, end);
  if (length === 0) return { x: 0, y: -1 };
  const side = Math.sign(end.x - start.x || end.y - start.y) / length;
  return { x: (end.y - start.y) * side, y: (start.x - end.x) * side };
}

/** The line, and a tick across each end. */
function strokesOf(shape: Shape): Point[][] {
  const [ends, { x, y }] = [[shape.points[0], lastPoint(shape)], normalOf(shape)];
  const reach = TICK_REACH * scaleOf(shape);
  return [ends, ...ends.map((end) => [shift(end, x * reach, y * reach), shift(end, -x * reach, -y * reach)])];
}

/** The label lies on the middle of the line, or beside a line that is too short to show around it. */
function labelBox(shape: Shape): Rect {
  const [scale, normal] = [scaleOf(shape), normalOf(shape)];
  const width = (lengthLabel(shape).length * LETTER_WIDTH + LABEL_ROUNDING) * scale;
  const height = LABEL_HEIGHT * scale;
  const [across, along] = [Math.abs(normal.x), Math.abs(normal.y)];
  const room = distance(shape.points[0], lastPoint(shape)) - (width * along + height * across);
  const offset = room > height ? 0 : (width * across + height * along) / 2 + (TICK_REACH + 2) * scale;
  const middle = shift(centre(rectAround(shape.points)), normal.x * offset, normal.y * offset);
  return { x: middle.x - width / 2, y: middle.y - height / 2, width, height };
}

/** A dimension line. Its label is worked out from its ends, so it stays true when they move. */
export const measure: ShapeKind = {
  tool: {
    label: 'Measure',
    key: 'm',
    order: 20,
    icon: 'M3 7v10M21 7v10M3 12h18',
    isInMenu: true,
    hint: 'Click a gap, or drag from edge to edge.',
  },
  form: 'segment',
  options: ['colour'],
  bounds: (shape) => union([rectAround(strokesOf(shape).flat()), labelBox(shape)]),
  hits: (shape, point, tolerance) =>
    contains(grow(labelBox(shape), tolerance), point) ||
    strokesOf(shape).some((line) =>
      isNearPolyline(line, point, (LINE_WIDTH * scaleOf(shape)) / 2 + tolerance),
    ),
  ink: () => 'fill',
  // Only the label counts, since the hairlines leave text readable.
  hitsInk: (shape, point, tolerance) => contains(grow(labelBox(shape), tolerance), point),
  draw(shape) {
    const [{ colour }, scale, box] = [shape.style, scaleOf(shape), labelBox(shape)];
    const rounding = LABEL_ROUNDING * scale;
    return [
      {
        type: 'stroke',
        path: strokesOf(shape).map(polylinePath).join(''),
        colour,
        width: LINE_WIDTH * scale,
      },
      ...outlineOrFill(rectPath(grow(box, -rounding)), { ...shape.style, filled: true, width: 2 * rounding }),
      {
        type: 'text',
        text: lengthLabel(shape),
        at: centre(box),
        align: 'center',
        size: TEXT_SIZE * scale,
        colour: inkOn(colour),
      },
    ];
  },
};
