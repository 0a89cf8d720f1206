import { bottom, type Point, type Rect, rectFromEdges, right, type Size } from './geometry.ts';
import { LONGEST_IMAGE_SIDE, MOST_IMAGE_PIXELS } from './limits.ts';

/**
 * A scrolled page as one shot sees it, in whole device pixels. Places in the content count from its top
 * and from the side where reading starts.
 */
export interface View {
  readonly window: Size;
  /** The part of the window in which the content scrolls. */
  readonly port: Rect;
  readonly content: Size;
  /** The place in the content that is at the port's corner. */
  readonly offset: Point;
  readonly isRightToLeft: boolean;
  /** Rows at the end that are left to the last shot, as only that shows the bars fixed to the bottom. */
  readonly foot: number;
}

/** A rectangle of a shot, and where its corner goes in the final image. */
export interface Tile {
  readonly from: Rect;
  readonly to: Point;
}

/** The first pixel of the content that is still to take. `rowEnd` is known once a row has its first tile. */
export interface Cursor extends Point {
  readonly rowEnd?: number;
}

/** The most content that fits the limits on an image, with the rest of the window around it. */
export function roomFor({ window, port, content }: View): Size {
  const longestSide = (other: number): number =>
    Math.min(LONGEST_IMAGE_SIDE, Math.floor(MOST_IMAGE_PIXELS / other));
  const aroundX = window.width - port.width;
  const width = Math.min(content.width, longestSide(window.height) - aroundX);
  return { width, height: longestSide(width + aroundX) - (window.height - port.height) };
}

/** What a view adds at the cursor, and where to go on. Undefined if the view does not show that place. */
export function cutTile(view: View, cursor: Cursor, room: Size): { tile: Tile; next: Cursor } | undefined {
  const { port, offset, content, isRightToLeft } = view;
  const seen = { ...port, ...offset };
  const end = bottom(seen) >= content.height ? content.height : content.height - view.foot;
  const rowEnd = cursor.rowEnd ?? Math.min(bottom(seen), end > cursor.y ? end : content.height, room.height);
  const part = rectFromEdges(cursor.x, cursor.y, Math.min(right(seen), room.width), rowEnd);
  if (part.width <= 0 || part.height <= 0) return undefined;
  if (part.x < seen.x || part.y < seen.y || rowEnd > bottom(seen)) return undefined;

  const inPort = isRightToLeft ? right(seen) - right(part) : part.x - seen.x;
  const inImage = isRightToLeft ? room.width - right(part) : part.x;
  return {
    tile: {
      from: { ...part, x: port.x + inPort, y: port.y + part.y - seen.y },
      to: { x: port.x + inImage, y: port.y + part.y },
    },
    next: right(part) < room.width ? { x: right(part), y: cursor.y, rowEnd } : { x: 0, y: rowEnd },
  };
}

/** A strip of the first shot, beside or above the port, that has to be continued over `gap`. */
export interface Filler {
  readonly strip: Rect;
  readonly gap: Rect;
  readonly along: 'x' | 'y';
}

export interface Surround {
  /** The size of the final image. */
  readonly size: Size;
  readonly tiles: readonly Tile[];
  readonly fillers: readonly Filler[];
}

/** Lays the rest of the window, such as an app's header and sidebar, around `taken` of content. */
export function surround({ window, port }: View, taken: Size): Surround {
  const bands = (start: number, shown: number, all: number, whole: number) => [
    { from: 0, to: 0, length: start, grown: 0 },
    { from: start, to: start, length: Math.min(shown, all), grown: all - shown },
    { from: start + shown, to: start + all, length: whole - start - shown, grown: 0 },
  ];
  const tiles: Tile[] = [];
  const fillers: Filler[] = [];
  for (const [i, row] of bands(port.y, port.height, taken.height, window.height).entries()) {
    for (const [j, column] of bands(port.x, port.width, taken.width, window.width).entries()) {
      if ((i === 1 && j === 1) || row.length <= 0 || column.length <= 0) continue;
      const from = { x: column.from, y: row.from, width: column.length, height: row.length };
      const to = { x: column.to, y: row.to };
      tiles.push({ from, to });
      const below = { ...from, x: to.x, y: to.y + from.height, height: row.grown };
      const beside = { ...from, x: to.x + from.width, y: to.y, width: column.grown };
      if (row.grown > 0) fillers.push({ strip: from, gap: below, along: 'y' });
      if (column.grown > 0) fillers.push({ strip: from, gap: beside, along: 'x' });
    }
  }
  const size = {
    width: window.width - port.width + taken.width,
    height: window.height - port.height + taken.height,
  };
  return { size, tiles, fillers };
}
