import { contains, grow, type Rect, rectAround } from '../geometry/geometry.ts';
import { inkOn } from './colour.ts';
import { outlineOrFill, rectPath } from './paths.ts';
import type { Drawing, Shape, ShapeKind } from './shape.ts';

/** The line height and the padding are multiples of the text size. */
export const LINE_HEIGHT = 1.25;
export const PADDING = 0.3;

const linesOf = (shape: Shape): string[] => (shape.text ?? '').split('\n');

/** Each line with its box, which is as wide as the longest line. */
export function lineBoxes(shape: Shape): (Rect & { readonly text: string })[] {
  const { textSize } = shape.style;
  const [box, height] = [grow(rectAround(shape.points), -PADDING * textSize), LINE_HEIGHT * textSize];
  const lines = linesOf(shape);
  const longest = Math.max(1, ...lines.map(({ length }) => length));
  return lines.map((line, index) => ({
    ...box,
    y: box.y + index * height,
    height,
    text: line.padEnd(longest),
  }));
}

/** Sizes the box around its text. `measure` gives a line's width at the shape's text size. */
export function fitToText(shape: Shape, measure: (line: string) => number): Shape {
  const [lines, [corner], size] = [linesOf(shape), shape.points, shape.style.textSize];
  const width = Math.max(...lines.map(measure)) + 2 * PADDING * size;
  const height = (lines.length * LINE_HEIGHT + 2 * PADDING) * size;
  return { ...shape, points: [corner, { x: corner.x + width, y: corner.y + height }] };
}

export const text: ShapeKind = {
  tool: { label: 'Text', key: 't', order: 7, icon: 'M5 7V5h14v2M12 5v14M9 19h6' },
  form: 'label',
  canRotate: true,
  options: ['colour', 'textSize', 'filled'],
  hits: ({ points }, point, tolerance) => contains(grow(rectAround(points), tolerance), point),
  ink: ({ style }) => (style.filled ? 'fill' : undefined),
  draw(shape) {
    const { colour, filled, textSize: size } = shape.style;
    const box = rectAround(shape.points);
    const rounding = PADDING * size;
    const plate = outlineOrFill(rectPath(grow(box, -rounding)), { ...shape.style, width: 2 * rounding });
    const lines = linesOf(shape).map(
      (line, index): Drawing => ({
        type: 'text',
        // Unicode isolates let each line take its own direction, as it did while it was typed.
        text: `\u2068${line}\u2069`,
        at: { x: box.x + PADDING * size, y: box.y + (PADDING + (index + 0.5) * LINE_HEIGHT) * size },
        align: 'left',
        size,
        colour: filled ? inkOn(colour) : colour,
      }),
    );
    return filled ? [...plate, ...lines] : lines;
  },
};
