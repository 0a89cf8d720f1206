import { computed, signal } from '@preact/signals';
import { exportArea } from '../../core/capture/capture.ts';
import { clamp, type Point, type Rect, rectOfSize, type Size } from '../../core/geometry/geometry.ts';
import { shownPicture } from '../document/preview.ts';
import { picture } from '../document/stored.ts';
import { activeToolName } from '../tools/active-tool.ts';
import { defaultZoom, marginsIn, placeInView, type ViewPoint, type Viewport, zoomToFit } from './fit.ts';

const MAX_ZOOM = 16;

export const viewport = signal<Viewport>({
  width: 0,
  height: 0,
  pixelRatio: devicePixelRatio,
});
export const scroll = signal<ViewPoint>({ left: 0, top: 0 });
/** A zoom of 1 maps each image pixel to one device pixel. Undefined means fit to the window. */
const chosenZoom = signal<number | undefined>(undefined);

/** It follows a slider as it is dragged. Other previews leave it the same, and so do not move the camera. */
const shownBackground = computed(() => shownPicture.value?.capture.background);

/**
 * What is shown, in the source's pixels. While cropping it is the whole source, so that a crop can be widened.
 */
export const shownArea = computed<Rect>(() => {
  const capture = picture.value?.capture;
  if (!capture) return rectOfSize({ width: 1, height: 1 });
  return activeToolName.value === 'crop'
    ? rectOfSize(capture.source)
    : exportArea({ ...capture, background: shownBackground.value });
});

export const zoom = computed<number>(() => chosenZoom.value ?? defaultZoom(shownArea.value, viewport.value));

/** While a clip zooms in: the part of `shownArea` that fills its place on screen. */
export const closeUp = signal<Rect | undefined>(undefined);

export const framedArea = computed<Rect>(() => closeUp.value ?? shownArea.value);

/** CSS pixels for each image pixel. */
export const viewScale = computed<number>(
  () => (zoom.value / viewport.value.pixelRatio) * (shownArea.value.width / framedArea.value.width),
);

/** The picture's position in the scrolling content. */
export const placement = computed<ViewPoint & Size>(() =>
  placeInView(shownArea.value, zoom.value, viewport.value),
);

export const toView = ({ x, y }: Point): ViewPoint => ({
  left: (x - framedArea.value.x) * viewScale.value + placement.value.left - scroll.value.left,
  top: (y - framedArea.value.y) * viewScale.value + placement.value.top - scroll.value.top,
});

export function toImage({ left, top }: ViewPoint): Point {
  const origin = toView({ x: 0, y: 0 });
  return { x: (left - origin.left) / viewScale.value, y: (top - origin.top) / viewScale.value };
}

export const viewCentre = (): ViewPoint => ({
  left: viewport.value.width / 2,
  top: viewport.value.height / 2,
});

export function panBy(left: number, top: number): void {
  const limit = (side: keyof Size): number =>
    Math.max(placement.value[side] + marginsIn(viewport.value)[side] - viewport.value[side], 0);
  scroll.value = {
    left: clamp(scroll.value.left + left, 0, limit('width')),
    top: clamp(scroll.value.top + top, 0, limit('height')),
  };
}

/** Zooms so that the pixel at `anchor` stays there. Undefined goes back to fitting the window. */
export function zoomTo(level: number | undefined, anchor: ViewPoint = viewCentre()): void {
  const imagePoint = toImage(anchor);
  const fitting = (side: keyof Size): number => zoomToFit(side, shownArea.value, viewport.value);
  chosenZoom.value = level && clamp(level, Math.min(0.1, fitting('width'), fitting('height')), MAX_ZOOM);
  const movedTo = toView(imagePoint);
  panBy(movedTo.left - anchor.left, movedTo.top - anchor.top);
}

export const zoomByStep = (direction: 1 | -1): void => zoomTo(zoom.value * 1.25 ** direction);
