import * as v from 'valibot';
import { clamp, type Point, type Rect } from '../geometry/geometry.ts';

const ShareSchema = v.pipe(v.number(), v.minValue(0), v.maxValue(1));

/**
 * Where the camera's round picture lies on a clip. It is given in shares of the visible area, so that no crop can push
 * it out of sight: `x` and `y` run from one margin to the other, and `size` is a share of the shorter side.
 */
export const BubbleSchema = v.object({ x: ShareSchema, y: ShareSchema, size: ShareSchema });
export type Bubble = Readonly<v.InferOutput<typeof BubbleSchema>>;

export const DEFAULT_BUBBLE: Bubble = { x: 0, y: 1, size: 0.26 };

const MARGIN = 0.03;
const [SMALLEST, LARGEST] = [0.12, 0.6];

export function bubbleBounds({ x, y, size }: Bubble, area: Rect): Rect {
  const shorterSide = Math.min(area.width, area.height);
  const [margin, diameter] = [MARGIN * shorterSide, size * shorterSide];
  return {
    x: area.x + margin + x * (area.width - 2 * margin - diameter),
    y: area.y + margin + y * (area.height - 2 * margin - diameter),
    width: diameter,
    height: diameter,
  };
}

/** Moves the bubble by `offset` pixels of the source, but not out of the area. */
export function movedBubble(bubble: Bubble, offset: Point, area: Rect): Bubble {
  const first = bubbleBounds({ ...bubble, x: 0, y: 0 }, area);
  const last = bubbleBounds({ ...bubble, x: 1, y: 1 }, area);
  return {
    ...bubble,
    x: clamp(bubble.x + offset.x / (last.x - first.x), 0, 1),
    y: clamp(bubble.y + offset.y / (last.y - first.y), 0, 1),
  };
}

export const resizedBubble = (bubble: Bubble, direction: 1 | -1): Bubble => ({
  ...bubble,
  size: clamp(bubble.size * 1.25 ** direction, SMALLEST, LARGEST),
});
