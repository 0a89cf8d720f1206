import { computed, signal } from '@preact/signals';
import { exportArea } from '../../core/capture/capture.ts';
import {
  clamp,
  type Point,
  type Rect,
  rectOfSize,
  type Size,
  scaleRect,
} from '../../core/geometry/geometry.ts';
import { shownPicture } from '../document/preview.ts';
import { picture } from '../document/stored.ts';
import { activeToolName } from '../tools/active-tool.ts';

/**
 * A position in CSS pixels from the canvas view's top left corner. Its field names differ from those of
 * `Point`, so that the compiler catches a mix-up.
 */
export interface ViewPoint {
  readonly left: number;
  readonly top: number;
}

const MARGIN = 28;
/** The zoom buttons float in this margin, clear of the handles on the picture's lower edge. */
const BOTTOM_MARGIN = 56;
/** The room that both margins take, across and down. */
export const MARGINS: Size = { width: 2 * MARGIN, height: MARGIN + BOTTOM_MARGIN };
const MAX_ZOOM = 16;
/** A picture whose height is more than this many times its width is fitted by its width alone. */
const TALL_ASPECT_RATIO = 2.5;

export const viewport = signal<Size & { pixelRatio: number }>({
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

function zoomToFit(side: keyof Size): number {
  const available = Math.max(viewport.value[side] - MARGINS[side], 1);
  return Math.min(1, (available * viewport.value.pixelRatio) / shownArea.value[side]);
}

export const zoom = computed<number>(() => {
  const isTall =
    shownArea.value.height > TALL_ASPECT_RATIO * shownArea.value.width && zoomToFit('height') < 0.5;
  return chosenZoom.value ?? Math.min(zoomToFit('width'), isTall ? 1 : zoomToFit('height'));
});

/** While a clip zooms in: the part of `shownArea` that fills its place on screen. */
export const closeUp = signal<Rect | undefined>(undefined);

export const framedArea = computed<Rect>(() => closeUp.value ?? shownArea.value);

/** CSS pixels for each image pixel. */
export const viewScale = computed<number>(
  () => (zoom.value / viewport.value.pixelRatio) * (shownArea.value.width / framedArea.value.width),
);

/**
 * The picture's position in the scrolling content. It is centred if it fits, and aligned to device pixels.
 */
export const placement = computed<ViewPoint & Size>(() => {
  const { pixelRatio, ...available } = viewport.value;
  const { width, height } = scaleRect(shownArea.value, zoom.value / pixelRatio);
  const inset = (spare: number, farMargin: number): number =>
    Math.floor(Math.max(Math.min(spare / 2, spare - farMargin), MARGIN) * pixelRatio) / pixelRatio;
  return {
    left: inset(available.width - width, MARGIN),
    top: inset(available.height - height, BOTTOM_MARGIN),
    width,
    height,
  };
});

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
    Math.max(placement.value[side] + MARGINS[side] - viewport.value[side], 0);
  scroll.value = {
    left: clamp(scroll.value.left + left, 0, limit('width')),
    top: clamp(scroll.value.top + top, 0, limit('height')),
  };
}

/** Zooms so that the pixel at `anchor` stays there. Undefined goes back to fitting the window. */
export function zoomTo(level: number | undefined, anchor: ViewPoint = viewCentre()): void {
  const imagePoint = toImage(anchor);
  chosenZoom.value = level && clamp(level, Math.min(0.1, zoomToFit('width'), zoomToFit('height')), MAX_ZOOM);
  const movedTo = toView(imagePoint);
  panBy(movedTo.left - anchor.left, movedTo.top - anchor.top);
}

export const zoomByStep = (direction: 1 | -1): void => zoomTo(zoom.value * 1.25 ** direction);
