import { type Capture, visibleArea } from '../capture/capture.ts';
import { intersection, type Rect } from '../geometry/geometry.ts';
import { zoomedView } from '../zoom/zoom.ts';

/** The area in which the bubble is placed at a second of the source. It follows a zoom, so that it stays in sight. */
export function bubbleArea(capture: Capture, seconds: number): Rect {
  const [area, view] = [visibleArea(capture), zoomedView(capture, seconds)];
  return (view && intersection(view, area)) ?? area;
}
