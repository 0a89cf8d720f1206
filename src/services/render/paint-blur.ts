import { visibleArea } from '../../core/capture/capture.ts';
import {
  bottom,
  grow,
  intersection,
  overlaps,
  type Rect,
  right,
  snapOutward,
} from '../../core/geometry/geometry.ts';
import { filledBoxes } from '../../core/redaction/ink.ts';
import { coveredBoxes } from '../../core/shapes/blur.ts';
import { coverPattern, typicalColour } from '../../core/shapes/blur-pattern.ts';
import type { Rgb } from '../../core/shapes/colour.ts';
import type { BlurLook } from '../../core/shapes/shape.ts';
import { type Context2D, createContext } from './canvas.ts';
import type { Picture } from './picture.ts';

const RIM = 2;
const SOLID_COLOUR = '#1F2430';
const UNDERCOAT = '#969AA3';
const MAX_CACHED = 2000;

const patterns = new WeakMap<object, Map<string, OffscreenCanvas>>();
const hiddenBoxes = new WeakMap<Picture, Rect[]>();

function colourOfStrip({ capture, bitmap }: Picture, strip: Rect, hidden: readonly Rect[]): Rgb | undefined {
  const area = intersection(strip, visibleArea(capture));
  if (!area) return undefined;
  const context = createContext(area);
  context.translate(-area.x, -area.y);
  context.drawImage(bitmap, 0, 0);
  for (const box of hidden) context.clearRect(box.x, box.y, box.width, box.height);
  return typicalColour(context.getImageData(0, 0, area.width, area.height).data);
}

function makePattern(picture: Picture, box: Rect, hidden: readonly Rect[]): OffscreenCanvas {
  const side = (strip: Partial<Rect>): Rgb | undefined =>
    // In a clip, colours from around the blur would flicker.
    picture.capture.kind === 'clip' ? undefined : colourOfStrip(picture, { ...box, ...strip }, hidden);
  const pattern = coverPattern(box, picture.capture.source.scale, {
    top: side({ y: box.y - RIM, height: RIM }),
    bottom: side({ y: bottom(box), height: RIM }),
    left: side({ x: box.x - RIM, width: RIM }),
    right: side({ x: right(box), width: RIM }),
  });
  const context = createContext(pattern);
  context.putImageData(new ImageData(pattern.rgba, pattern.width), 0, 0);
  return context.canvas;
}

function patternFor(picture: Picture, box: Rect): OffscreenCanvas {
  const { shapes } = picture.capture;
  const hidden = hiddenBoxes.get(picture) ?? [
    ...coveredBoxes(shapes),
    ...filledBoxes(shapes).map(snapOutward),
  ];
  hiddenBoxes.set(picture, hidden);
  const neighbours = hidden.filter((other) => overlaps(other, grow(box, RIM)));
  const clip = picture.capture.kind === 'clip' ? picture.capture.clip : undefined;
  const owner = clip ?? picture.bitmap;
  const cache = patterns.get(owner) ?? new Map<string, OffscreenCanvas>();
  patterns.set(owner, cache);
  if (cache.size > MAX_CACHED) cache.clear();

  // The key holds all that the pattern depends on, so a new blur or crop nearby remakes it.
  const key = JSON.stringify(clip ? [box.width, box.height] : [box, neighbours, picture.capture.crop]);
  const pattern = cache.get(key) ?? makePattern(picture, box, neighbours);
  cache.set(key, pattern);
  return pattern;
}

export function paintCover(context: Context2D, picture: Picture, box: Rect, look: BlurLook): void {
  // An opaque coat goes under a pattern too, because smoothing can leave a pixel slightly transparent.
  context.fillStyle = look === 'solid' ? SOLID_COLOUR : UNDERCOAT;
  context.fillRect(box.x, box.y, box.width, box.height);
  if (look === 'solid') return;
  context.imageSmoothingEnabled = look === 'soft';
  context.imageSmoothingQuality = 'high';
  context.drawImage(patternFor(picture, box), box.x, box.y, box.width, box.height);
}
