/** A position in image pixels. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Point, Size {}

export const ORIGIN: Point = { x: 0, y: 0 };

export const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max);

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export const right = (rect: Rect): number => rect.x + rect.width;

export const bottom = (rect: Rect): number => rect.y + rect.height;

export const centre = (rect: Rect): Point => ({ x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 });

export const areaOf = (size?: Size): number => (size ? size.width * size.height : 0);

export const rectOfSize = ({ width, height }: Size): Rect => ({ x: 0, y: 0, width, height });

export const rectFromEdges = (left: number, top: number, maxX: number, min: number): Rect => ({
  x: left,
  y: top,
  width: maxX - left,
  height: min - top,
});

export function rectAround(points: readonly Point[]): Rect {
  let [left, top, maxX, min] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    maxX = Math.max(maxX, x);
    min = Math.max(min, y);
  }
  return rectFromEdges(left, top, maxX, min);
}

/** Returns the top left and bottom right corners. */
export const corners = (rect: Rect): [Point, Point] => [
  { x: rect.x, y: rect.y },
  { x: right(rect), y: bottom(rect) },
];

export const union = (rects: readonly Rect[]): Rect => rectAround(rects.flatMap(corners));

export const grow = (rect: Rect, margin: number): Rect =>
  rectFromEdges(rect.x - margin, rect.y - margin, right(rect) + margin, bottom(rect) + margin);

export const shift = <T extends Point>(item: T, dx: number, dy: number): T => ({
  ...item,
  x: item.x + dx,
  y: item.y + dy,
});

/** The area that both cover, or undefined when they only touch or lie apart. */
export function intersection(a: Rect, b: Rect): Rect | undefined {
  const shared = rectFromEdges(
    Math.max(a.x, b.x),
    Math.max(a.y, b.y),
    Math.min(right(a), right(b)),
    Math.min(bottom(a), bottom(b)),
  );
  return shared.width > 0 && shared.height > 0 ? shared : undefined;
}

export const overlaps = (a: Rect, b: Rect): boolean =>
  a.x < right(b) && b.x < right(a) && a.y < bottom(b) && b.y < bottom(a);

export const contains = (rect: Rect, { x, y }: Point): boolean =>
  x >= rect.x && x <= right(rect) && y >= rect.y && y <= bottom(rect);

export const encloses = (outer: Rect, inner: Rect): boolean =>
  corners(inner).every((corner) => contains(outer, corner));

export const clampPoint = ({ x, y }: Point, area: Rect): Point => ({
  x: clamp(x, area.x, right(area)),
  y: clamp(y, area.y, bottom(area)),
});

/** Moves a rectangle as little as needed to lie inside an area. */
export const keepInside = (rect: Rect, area: Rect): Rect => ({
  ...rect,
  x: clamp(rect.x, area.x, right(area) - rect.width),
  y: clamp(rect.y, area.y, bottom(area) - rect.height),
});

/** Rounds the edges outwards, to include every pixel that the rectangle touches. */
export const snapOutward = (rect: Rect): Rect =>
  rectFromEdges(Math.floor(rect.x), Math.floor(rect.y), Math.ceil(right(rect)), Math.ceil(bottom(rect)));

export const snapNearest = (rect: Rect): Rect =>
  rectFromEdges(Math.round(rect.x), Math.round(rect.y), Math.round(right(rect)), Math.round(bottom(rect)));

export function distanceToSegment(point: Point, start: Point, end: Point): number {
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const along = ((point.x - start.x) * dx + (point.y - start.y) * dy) / (dx * dx + dy * dy || 1);
  const t = clamp(along, 0, 1);
  return distance(point, { x: start.x + t * dx, y: start.y + t * dy });
}

export const scaleRect = ({ x, y, width, height }: Rect, factor: number): Rect => ({
  x: x * factor,
  y: y * factor,
  width: width * factor,
  height: height * factor,
});

export const inset = (rect: Rect, dx: number, dy: number): Rect =>
  rectFromEdges(rect.x + dx, rect.y + dy, right(rect) - dx, bottom(rect) - dy);

/** Whether two boxes of text share a line. */
export const isOnSameLine = (a: Rect, b: Rect): boolean =>
  Math.min(bottom(a), bottom(b)) - Math.max(a.y, b.y) > Math.min(a.height, b.height) / 2;

/** Returns the largest rectangle with the aspect ratio of `shape` that fits in `container`, centred in it. */
export function fitInside(shape: Size, container: Size): Rect {
  const scale = Math.min(container.width / shape.width, container.height / shape.height);
  const [width, height] = [shape.width * scale, shape.height * scale];
  return { x: (container.width - width) / 2, y: (container.height - height) / 2, width, height };
}
