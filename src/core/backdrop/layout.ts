import { grow, type Rect } from '../geometry/geometry.ts';
import type { Background } from './background.ts';

// The browser frame, in CSS pixels.
const BAR_HEIGHT = 40;
const FIELD = { height: 24, narrowest: 60, widest: 480, margin: 80 };

/** All in the source's pixels, so the padding has negative coordinates and no mark moves when it changes. */
export interface BackgroundLayout {
  readonly bounds: Rect;
  /** The picture with its frame, which is what has corners and a shadow. */
  readonly card: Rect;
  readonly bar?: Rect;
  /** Missing if the frame is too narrow for one. */
  readonly addressField?: Rect;
}

function growToRatio(rect: Rect, ratio: number): Rect {
  if (!ratio) return rect;
  const width = Math.max(rect.width, Math.round(rect.height * ratio));
  const height = Math.max(rect.height, Math.round(rect.width / ratio));
  return {
    x: rect.x - Math.floor((width - rect.width) / 2),
    y: rect.y - Math.floor((height - rect.height) / 2),
    width,
    height,
  };
}

function addressFieldIn(bar: Rect, scale: number): Rect | undefined {
  const width = Math.min(FIELD.widest * scale, bar.width - 2 * FIELD.margin * scale);
  const height = FIELD.height * scale;
  if (width < FIELD.narrowest * scale) return undefined;
  return { x: bar.x + (bar.width - width) / 2, y: bar.y + (bar.height - height) / 2, width, height };
}

/** The picture is only ever offset by whole pixels, so it is never resampled. */
export function layOutBackground(picture: Rect, background: Background, scale: number): BackgroundLayout {
  const barHeight = background.frame === 'none' ? 0 : Math.round(BAR_HEIGHT * scale);
  const card = { ...picture, y: picture.y - barHeight, height: picture.height + barHeight };
  const bounds = growToRatio(grow(card, Math.round(background.padding * scale)), background.ratio);
  const bar = barHeight > 0 ? { ...card, height: barHeight } : undefined;
  return { bounds, card, bar, addressField: bar && addressFieldIn(bar, scale) };
}
