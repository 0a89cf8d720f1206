// Where a picture lies in the canvas view. It has no state, so the early picture can use it before the editor runs.

import { clamp, rectOfSize, type Size, scaleRect } from '../../core/geometry/geometry.ts';

/**
 * A position in CSS pixels from the canvas view's top left corner. Its field names differ from those of
 * `Point`, so that the compiler catches a mix-up.
 */
export interface ViewPoint {
  readonly left: number;
  readonly top: number;
}

export interface Viewport extends Size {
  readonly pixelRatio: number;
}

const MARGIN = 28;
/** The zoom buttons float in this margin, clear of the handles on the picture's lower edge. */
const BOTTOM_MARGIN = 56;
/** In a view narrower than this, `editor.css` puts the toast above the zoom buttons instead of beside them. */
const NARROW_WIDTH = 640;
const NARROW_BOTTOM_MARGIN = 120;
/** A short view gives at most this share of its height to the toast, so that the picture stays usable. */
const MAX_BOTTOM_SHARE = 0.3;
/** A picture whose height is more than this many times its width is fitted by its width alone. */
const TALL_ASPECT_RATIO = 2.5;

/** The room for a toast is always kept, so that the picture does not move under the pointer when one comes. */
export function bottomMargin({ width, height }: Size): number {
  if (width >= NARROW_WIDTH) return BOTTOM_MARGIN;
  return clamp(Math.floor(height * MAX_BOTTOM_SHARE), BOTTOM_MARGIN, NARROW_BOTTOM_MARGIN);
}

/** The room that both margins take, across and down. */
export const marginsIn = (view: Size): Size => ({ width: 2 * MARGIN, height: MARGIN + bottomMargin(view) });

export function zoomToFit(side: keyof Size, picture: Size, viewport: Viewport): number {
  const available = Math.max(viewport[side] - marginsIn(viewport)[side], 1);
  return Math.min(1, (available * viewport.pixelRatio) / picture[side]);
}

export function defaultZoom(picture: Size, viewport: Viewport): number {
  const [across, down] = [zoomToFit('width', picture, viewport), zoomToFit('height', picture, viewport)];
  const isTall = picture.height > TALL_ASPECT_RATIO * picture.width && down < 0.5;
  return isTall ? across : Math.min(across, down);
}

/** The picture is centred if it fits, and aligned to device pixels. */
export function placeInView(
  picture: Size,
  zoom: number,
  { pixelRatio, ...available }: Viewport,
): ViewPoint & Size {
  const { width, height } = scaleRect(rectOfSize(picture), zoom / pixelRatio);
  const inset = (spare: number, farMargin: number): number =>
    Math.floor(Math.max(Math.min(spare / 2, spare - farMargin), MARGIN) * pixelRatio) / pixelRatio;
  return {
    left: inset(available.width - width, MARGIN),
    top: inset(available.height - height, bottomMargin(available)),
    width,
    height,
  };
}
