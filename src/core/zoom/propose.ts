import type { Clip } from '../capture/capture.ts';
import { exportArea, trimOf, visibleArea } from '../capture/capture.ts';
import { keptSpans, type TimeSpan } from '../capture/trim.ts';
import { centre, contains, corners, type Point, type Rect, rectAround } from '../geometry/geometry.ts';
import type { Click } from '../recording/clicks.ts';
import { roomAround, viewAround, type Zoom } from './zoom.ts';

const MAGNIFICATION = 2;
/** A zoom has arrived before its first click, and stays to show what the last one did. */
const [LEAD_SECONDS, HOLD_SECONDS] = [0.8, 1.5];
/** Going out and in again for less than this would be restless, so the view stays in. */
const REST_SECONDS = 1;
/** Clicks share a zoom while they fit in this much of its view. */
const CLUSTER_SHARE = 0.7;
const NEW_ZOOM_SECONDS = 3;
const MIN_SECONDS = 0.3;

function viewAt(point: Point, frame: Rect): Rect {
  const [width, height] = [frame.width / MAGNIFICATION, frame.height / MAGNIFICATION];
  return viewAround({ x: point.x - width / 2, y: point.y - height / 2, width, height }, frame);
}

interface Cluster {
  readonly first: number;
  last: number;
  box: Rect;
}

const followsSoon = (earlier: number, later: number): boolean =>
  later - earlier < HOLD_SECONDS + REST_SECONDS + LEAD_SECONDS;

function clusterClicks(clicks: readonly Click[], frame: Rect, zooms: readonly Zoom[]): Cluster[] {
  const fits = ({ width, height }: Rect): boolean =>
    Math.max(width / frame.width, height / frame.height) <= CLUSTER_SHARE / MAGNIFICATION;
  const clusters: Cluster[] = [];
  for (const click of clicks) {
    const open = clusters.at(-1);
    const box = rectAround([click, ...(open ? corners(open.box) : [])]);
    const isParted = open && zooms.some(({ start }) => start > open.last && start < click.seconds);
    if (open && !isParted && followsSoon(open.last, click.seconds) && fits(box))
      Object.assign(open, { last: click.seconds, box });
    else clusters.push({ first: click.seconds, last: click.seconds, box: rectAround([click]) });
  }
  return clusters;
}

/** New zooms at the clicks that an export shows and that no zoom covers yet. None overlaps another. */
export function zoomsAtClicks(capture: Clip): Zoom[] {
  const [zooms, frame, kept] = [capture.zooms ?? [], exportArea(capture), keptSpans(trimOf(capture))];
  const isIn = (spans: readonly TimeSpan[], seconds: number): boolean =>
    spans.some(({ start, end }) => seconds >= start && seconds <= end);
  const clicks = (capture.clip.clicks ?? [])
    .filter((click) => contains(visibleArea(capture), click))
    .filter(({ seconds }) => isIn(kept, seconds) && !isIn(zooms, seconds))
    .toSorted((a, b) => a.seconds - b.seconds);
  const clusters = clusterClicks(clicks, frame, zooms);
  const handover = (earlier?: Cluster, later?: Cluster): number | undefined =>
    earlier && later && followsSoon(earlier.last, later.first)
      ? Math.max((earlier.last + later.first) / 2, later.first - LEAD_SECONDS)
      : undefined;
  return clusters
    .map((cluster, index) => {
      const room = roomAround({ start: cluster.first, end: cluster.last }, zooms, trimOf(capture).end);
      const start = handover(clusters[index - 1], cluster) ?? cluster.first - LEAD_SECONDS;
      const end = handover(cluster, clusters[index + 1]) ?? cluster.last + HOLD_SECONDS;
      return {
        id: crypto.randomUUID(),
        start: Math.max(start, room.start, trimOf(capture).start),
        end: Math.min(end, room.end),
        area: viewAt(centre(cluster.box), frame),
      };
    })
    .filter(({ start, end }) => end > start);
}

/** A zoom on the middle of the picture that begins at `seconds`, or earlier if time is short. Undefined if there is no room. */
export function zoomFrom(capture: Clip, seconds: number): Zoom | undefined {
  const [zooms, trim] = [capture.zooms ?? [], trimOf(capture)];
  if (zooms.some(({ start, end }) => seconds >= start && seconds < end)) return undefined;
  const room = roomAround({ start: seconds, end: seconds }, zooms, trim.end);
  const end = Math.min(seconds + NEW_ZOOM_SECONDS, room.end);
  const start = Math.max(room.start, trim.start, Math.min(seconds, end - NEW_ZOOM_SECONDS / 2));
  const area = viewAt(centre(visibleArea(capture)), exportArea(capture));
  return end - start < MIN_SECONDS ? undefined : { id: crypto.randomUUID(), start, end, area };
}
