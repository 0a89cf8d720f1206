import type { Background } from '../../core/backdrop/background.ts';
import type { BackgroundLayout } from '../../core/backdrop/layout.ts';
import { bottom, centre, grow, type Rect, right } from '../../core/geometry/geometry.ts';
import { type Context2D, createContext } from './canvas.ts';

const FRAME_COLOURS = {
  light: { bar: '#F1F2F4', field: '#FFFFFF', text: '#4B5160', line: '#DCDEE3' },
  dark: { bar: '#2B2D33', field: '#1B1C21', text: '#C3C7D1', line: '#3D4048' },
};
const WINDOW_BUTTONS = ['#FF5F57', '#FEBC2E', '#28C840'];
/** In CSS pixels. */
const MAX_SHADOW_WIDTH = 56;

/** All that is needed to paint a background. It holds no pixels, so one serves every frame of a clip. */
export interface Backdrop extends BackgroundLayout {
  readonly style: Background;
  readonly scale: number;
  readonly address: string;
  /** The pictures of a combination that has no fill. Each has corners and a shadow of its own, in place of the card's. */
  readonly parts?: readonly Rect[];
}

function roundedPath(rects: readonly Rect[], radius: number): Path2D {
  const path = new Path2D();
  for (const { x, y, width, height } of rects) path.roundRect(x, y, width, height, radius);
  return path;
}

/** Keeps painting out of the rounded corners. */
export function clipCorners(context: Context2D, { card, parts, style, scale }: Backdrop): void {
  const path = roundedPath(parts ?? [card], style.radius * scale);
  // This adds the rest of the card, where the parts' labels are.
  if (parts) path.addPath(roundedPath([card, ...parts], 0));
  context.clip(path, 'evenodd');
}

function paintFill(context: Context2D, { bounds, style: { colours } }: Backdrop): void {
  const [first] = colours;
  if (!first) return;
  const gradient = context.createLinearGradient(bounds.x, bounds.y, right(bounds), bottom(bounds));
  for (const [index, colour] of colours.entries())
    gradient.addColorStop(index / Math.max(1, colours.length - 1), colour);
  // A gradient is dithered, which would put noise in a plain colour.
  context.fillStyle = colours.length > 1 ? gradient : first;
  context.fillRect(bounds.x, bounds.y, bounds.width, bounds.height);
}

function paintShadow(context: Context2D, backdrop: Backdrop): void {
  const { bounds, card, parts = [card], style, scale } = backdrop;
  // The shadow fades out within the padding, so the edge of the export never cuts it.
  const blur = Math.min(MAX_SHADOW_WIDTH * scale, 0.6 * Math.min(card.x - bounds.x, card.y - bounds.y));
  // It is kept from under the card, where it would show through a transparent picture.
  const outside = roundedPath(parts, style.radius * scale);
  outside.rect(bounds.x, bounds.y, bounds.width, bounds.height);
  context.save();
  context.clip(outside, 'evenodd');
  // Shadows ignore the canvas's transform.
  const zoom = context.getTransform().a;
  context.fillStyle = '#000';
  for (const [size, colour] of [
    [blur, '#0A0C1E55'],
    [Math.min(blur, 4 * scale), '#0A0C1E55'],
  ] as const) {
    context.shadowColor = colour;
    context.shadowBlur = size * zoom;
    context.shadowOffsetY = 0.35 * size * zoom;
    for (const part of parts) context.fill(roundedPath([grow(part, -1 / zoom)], style.radius * scale));
  }
  context.restore();
}

function ellipsised(context: Context2D, text: string, room: number): string {
  if (context.measureText(text).width <= room) return text;
  const letters = [...text];
  while (letters.length > 0 && context.measureText(`${letters.join('')}…`).width > room) letters.pop();
  return `${letters.join('')}…`;
}

function paintFrame(context: Context2D, backdrop: Backdrop): void {
  const { bar, addressField, address, style, scale } = backdrop;
  if (!bar || style.frame === 'none') return;
  const colours = FRAME_COLOURS[style.frame];
  const [middle, hairline] = [centre(bar), Math.max(1, Math.round(scale))];
  context.save();
  clipCorners(context, backdrop);
  context.fillStyle = colours.bar;
  context.fillRect(bar.x, bar.y, bar.width, bar.height);
  context.fillStyle = colours.line;
  context.fillRect(bar.x, bottom(bar) - hairline, bar.width, hairline);
  for (const [index, colour] of WINDOW_BUTTONS.entries()) {
    context.fillStyle = colour;
    context.beginPath();
    context.arc(bar.x + (20 + 19 * index) * scale, middle.y, 6 * scale, 0, 2 * Math.PI);
    context.fill();
  }
  if (addressField && address) {
    context.fillStyle = colours.field;
    context.fill(roundedPath([addressField], 7 * scale));
    context.fillStyle = colours.text;
    context.font = `${12.5 * scale}px system-ui, sans-serif`;
    context.textAlign = 'center';
    const text = ellipsised(context, address, addressField.width - 24 * scale);
    context.fillText(text, middle.x, middle.y + 4.5 * scale);
  }
  context.restore();
}

/** Paints what lies under and around the picture, in the source's pixels. */
export function paintBackdrop(context: Context2D, backdrop: Backdrop): void {
  paintFill(context, backdrop);
  if (backdrop.style.hasShadow) paintShadow(context, backdrop);
  paintFrame(context, backdrop);
}

const rasters = new WeakMap<Background, { key: string; canvas: OffscreenCanvas }>();

/**
 * The same for a frame of a clip. Video has no transparency, so it lies on white. A gradient and a shadow cost more
 * than all the rest of a frame, so they are painted once and copied for as long as the view stays the same.
 */
export function paintClipBackdrop(context: Context2D, backdrop: Backdrop): void {
  const [{ width, height }, transform] = [context.canvas, context.getTransform()];
  const { a, d, e, f } = transform;
  const key = JSON.stringify([backdrop, width, height, a, d, e, f]);
  let raster = rasters.get(backdrop.style);
  if (raster?.key !== key) {
    const [own, { bounds }] = [createContext({ width, height }), backdrop];
    own.setTransform(transform);
    own.fillStyle = '#fff';
    own.fillRect(bounds.x, bounds.y, bounds.width, bounds.height);
    paintBackdrop(own, backdrop);
    raster = { key, canvas: own.canvas };
    rasters.set(backdrop.style, raster);
  }
  context.save();
  context.resetTransform();
  context.drawImage(raster.canvas, 0, 0);
  context.restore();
}
