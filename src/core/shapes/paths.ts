import { centre, distanceToSegment, type Point, type Rect } from '../geometry/geometry.ts';
import type { Drawing, Shape, Style } from './shape.ts';

export const polylinePath = (points: readonly Point[]): string =>
  // The first point is repeated so that a single one still paints a dot.
  `M${[...points.slice(0, 1), ...points].map(({ x, y }) => `${x} ${y}`).join('L')}`;

export const rectPath = ({ x, y, width, height }: Rect): string => `M${x} ${y}h${width}v${height}h${-width}Z`;

export function roundedRectPath({ x, y, width, height }: Rect, radius: number): string {
  const r = Math.min(radius, width / 2, height / 2);
  const [across, down, arc] = [width - 2 * r, height - 2 * r, `a${r} ${r} 0 0 1`];
  return `M${x + r} ${y}h${across}${arc} ${r} ${r}v${down}${arc} ${-r} ${r}h${-across}${arc} ${-r} ${-r}v${-down}${arc} ${r} ${-r}Z`;
}

export function ellipsePath(box: Rect): string {
  const arc = `a${box.width / 2} ${box.height / 2} 0 1 0`;
  return `M${box.x} ${centre(box).y}${arc} ${box.width} 0${arc} ${-box.width} 0Z`;
}

export function outlineOrFill(path: string, { colour, width, filled }: Style): Drawing[] {
  const outline: Drawing = { type: 'stroke', path, colour, width };
  return filled ? [{ type: 'fill', path, colour }, outline] : [outline];
}

export const isNearPolyline = (points: readonly Point[], point: Point, reach: number): boolean =>
  points.some((end, index) => distanceToSegment(point, points[index - 1] ?? end, end) <= reach);

/** The hit test of any shape that is a stroke along its points. */
export const hitsStroke = ({ points, style }: Shape, point: Point, tolerance: number): boolean =>
  isNearPolyline(points, point, style.width / 2 + tolerance);
