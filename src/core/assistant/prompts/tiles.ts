import { bottom, type Rect } from '../../geometry/geometry.ts';

/** A model shrinks each picture to a fixed size, so a tall one would be illegible. */
const MAX_WHOLE_HEIGHT = 2400;
const MAX_TILES = 40;
const OVERLAP = 60;

/** The area itself, or for a tall one its parts from the top down. They overlap, so that no line is only ever cut. */
export function tilesOf(area: Rect): Rect[] {
  if (area.height <= Math.max(MAX_WHOLE_HEIGHT, 2 * area.width)) return [area];
  const count = Math.min(MAX_TILES, Math.ceil(area.height / Math.max(1400, area.width)));
  const stride = Math.ceil(area.height / count);
  return Array.from({ length: count }, (_, index) => {
    const y = area.y + index * stride;
    return { ...area, y, height: Math.min(stride + OVERLAP, bottom(area) - y) };
  });
}

/** What a model reads before a tile. The number is the `picture` of the facts and of a pointing answer. */
export function tileLabel(tile: Rect, index: number, area: Rect): string {
  const top = tile.y - area.y;
  return `Picture ${index}: from ${top} to ${top + tile.height} px down one capture of ${area.width} × ${area.height} px.`;
}
