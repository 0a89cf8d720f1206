import { clamp, type Size } from '../geometry/geometry.ts';
import { isLight, mix, type Rgb } from './colour.ts';

/** The colours just outside a blur. A side is missing where all beyond it is hidden or cropped. */
export type Surroundings = Partial<Record<'top' | 'bottom' | 'left' | 'right', Rgb>>;

const NEUTRAL: Rgb = [200, 203, 208];
const CELL_SIZE = 7;
const MAX_CELLS = 160;

/** The median, so that letters beside the blur do not stain it. Clear pixels do not count. */
export function typicalColour(rgba: Uint8ClampedArray): Rgb | undefined {
  const channel = (offset: number): number | undefined => {
    const values = rgba.filter((_, index) => index % 4 === offset && rgba[index - offset + 3] !== 0).sort();
    return values[values.length >> 1];
  };
  const [red, green, blue] = [channel(0), channel(1), channel(2)];
  return red === undefined || green === undefined || blue === undefined ? undefined : [red, green, blue];
}

function blendAt(around: Surroundings, across: number, down: number): Rgb {
  const sides = [
    [around.top, down],
    [around.bottom, 1 - down],
    [around.left, across],
    [around.right, 1 - across],
  ] as const;
  let [blend, total] = [NEUTRAL, 0];
  for (const [colour, gap] of sides) {
    if (!colour) continue;
    total += 1 / gap;
    blend = mix(blend, colour, 1 / gap / total);
  }
  return blend;
}

/** From 0 to 1, and the same for a cell every time. */
function noise(column: number, row: number): number {
  const hash = Math.imul(column + 1, 0x9e3779b1) ^ Math.imul(row + 1, 0x85ebca6b);
  return (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
}

/**
 * A small opaque image to stretch over a blur: the surrounding colours, mottled so that it reads as
 * blurred content. It is never given what the blur covers, so nothing can be recovered from it.
 */
export function coverPattern(
  box: Size,
  scale: number,
  around: Surroundings,
): Size & { rgba: Uint8ClampedArray<ArrayBuffer> } {
  const cell = Math.max(CELL_SIZE * scale, Math.sqrt(box.width * box.height) / MAX_CELLS);
  const cellsAlong = (length: number): number => clamp(Math.round(length / cell), 1, MAX_CELLS * 8);
  const [width, height] = [cellsAlong(box.width), cellsAlong(box.height)];
  const ink: Rgb = isLight(blendAt(around, 0.5, 0.5)) ? [40, 46, 60] : [235, 238, 245];
  const rgba = new Uint8ClampedArray(width * height * 4);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const ground = blendAt(around, (column + 0.5) / width, (row + 0.5) / height);
      rgba.set([...mix(ground, ink, 0.12 + 0.16 * noise(column, row)), 255], (row * width + column) * 4);
    }
  }
  return { width, height, rgba };
}
