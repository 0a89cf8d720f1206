import { type Capture, exportArea, trimOf } from '../capture/capture.ts';
import type { TimeSpan } from '../capture/trim.ts';
import { centre, clamp, keepInside, type Rect } from '../geometry/geometry.ts';

/** A stretch of the source during which an area of it fills the frame. */
export interface Zoom extends TimeSpan {
  readonly id: string;
  readonly area: Rect;
}

const MAX_MAGNIFICATION = 6;
/** As the viewer sees it, whatever the clip's speed. */
const EASE_SECONDS = 0.5;
/** Zooms that touch, give or take rounding, pan from one to the next and do not go out in between. */
const TOUCH_SECONDS = 1e-6;

/** The smallest view with the frame's proportions that shows `area`, kept inside the frame. */
export function viewAround(area: Rect, frame: Rect): Rect {
  const share = clamp(
    Math.max(area.width / frame.width, area.height / frame.height),
    1 / MAX_MAGNIFICATION,
    1,
  );
  const [width, height, { x, y }] = [frame.width * share, frame.height * share, centre(area)];
  return keepInside({ x: x - width / 2, y: y - height / 2, width, height }, frame);
}

function ease(from: Rect, to: Rect, progress: number): Rect {
  const share = progress * progress * (3 - 2 * progress);
  const mix = (key: keyof Rect): number => from[key] + (to[key] - from[key]) * share;
  return { x: mix('x'), y: mix('y'), width: mix('width'), height: mix('height') };
}

/** The part of the export's area that fills the frame at a second of the source. Undefined outside every zoom. */
export function zoomedView(capture: Capture, seconds: number): Rect | undefined {
  const { zooms } = capture;
  const zoom = zooms?.find(({ start, end }) => seconds >= start && seconds < end);
  if (!zooms || !zoom) return undefined;
  const joins = (first: Zoom, second: Zoom): boolean =>
    first !== second && Math.abs(second.start - first.end) < TOUCH_SECONDS;
  const frame = exportArea(capture);
  const view = viewAround(zoom.area, frame);
  const easing = Math.min(EASE_SECONDS * (trimOf(capture).speed ?? 1), (zoom.end - zoom.start) / 2);
  if (seconds < zoom.start + easing) {
    const previous = zooms.find((other) => joins(other, zoom));
    return ease(previous ? viewAround(previous.area, frame) : frame, view, (seconds - zoom.start) / easing);
  }
  const isEasingOut = seconds > zoom.end - easing && !zooms.some((other) => joins(zoom, other));
  return isEasingOut ? ease(frame, view, (zoom.end - seconds) / easing) : view;
}

/** The free time around a span, up to the zooms on either side. */
export const roomAround = (span: TimeSpan, zooms: readonly Zoom[], duration: number): TimeSpan => ({
  start: Math.max(0, ...zooms.map(({ end }) => end).filter((end) => end <= span.start + TOUCH_SECONDS)),
  end: Math.min(
    duration,
    ...zooms.map(({ start }) => start).filter((start) => start >= span.end - TOUCH_SECONDS),
  ),
});
