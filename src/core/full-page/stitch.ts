import { bottom, type Point, type Rect, rectFromEdges, right, type Size } from '../geometry/geometry.ts';
import { MAX_IMAGE_PIXELS, MAX_IMAGE_SIDE } from '../limits.ts';

/**
 * A scrolled page as one screenshot shows it, in whole device pixels. Positions in the content are measured
 * from its top, and from its right edge on a right-to-left page.
 */
export interface ScrollView {
  readonly window: Size;
  /** The part of the window in which the content scrolls. */
  readonly port: Rect;
  readonly content: Size;
  /** The scroll offset, which is the position in the content that lies at the scrollport's corner. */
  readonly offset: Point;
  readonly isRightToLeft: boolean;
  /**
   * This many rows at the end are left to the last screenshot, because only that one shows bars fixed to the
   * bottom.
   */
  readonly foot: number;
}

/** A rectangle of one screenshot, and where its top left corner goes in the final image. */
export interface Tile {
  readonly from: Rect;
  readonly to: Point;
}

/** The first pixel of content that is not captured yet. `rowEnd` is set once a row has its first tile. */
export interface StitchCursor extends Point {
  readonly rowEnd?: number;
}

/**
 * Returns the largest content size that fits the image limits, allowing for the rest of the window around it.
 */
export function maxContentSize({ window, port, content }: ScrollView): Size {
  const longestSide = (other: number): number =>
    Math.min(MAX_IMAGE_SIDE, Math.floor(MAX_IMAGE_PIXELS / other));
  const surroundWidth = window.width - port.width;
  const width = Math.min(content.width, longestSide(window.height) - surroundWidth);
  return { width, height: longestSide(width + surroundWidth) - (window.height - port.height) };
}

/**
 * Returns the tile that this view adds at the cursor, and the next cursor. Returns undefined if the view does
 * not show the cursor's position.
 */
export function cutTile(
  view: ScrollView,
  cursor: StitchCursor,
  maxSize: Size,
): { tile: Tile; next: StitchCursor } | undefined {
  const { port, offset, content, isRightToLeft } = view;
  const visible = { ...port, ...offset };
  const end = bottom(visible) >= content.height ? content.height : content.height - view.foot;
  const rowEnd =
    cursor.rowEnd ?? Math.min(bottom(visible), end > cursor.y ? end : content.height, maxSize.height);
  const part = rectFromEdges(cursor.x, cursor.y, Math.min(right(visible), maxSize.width), rowEnd);
  if (part.width <= 0 || part.height <= 0) return undefined;
  if (part.x < visible.x || part.y < visible.y || rowEnd > bottom(visible)) return undefined;

  const xInScrollport = isRightToLeft ? right(visible) - right(part) : part.x - visible.x;
  const xInImage = isRightToLeft ? maxSize.width - right(part) : part.x;
  return {
    tile: {
      from: { ...part, x: port.x + xInScrollport, y: port.y + part.y - visible.y },
      to: { x: port.x + xInImage, y: port.y + part.y },
    },
    next: right(part) < maxSize.width ? { x: right(part), y: cursor.y, rowEnd } : { x: 0, y: rowEnd },
  };
}

/** A strip of the first screenshot, beside or above the scrollport, that must be extended to fill `gap`. */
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

/** Lays out the rest of the window, such as an app's header and sidebar, around the captured content. */
export function layOutSurround({ window, port }: ScrollView, captured: Size): Surround {
  const bands = (start: number, shown: number, all: number, whole: number) => [
    { from: 0, to: 0, length: start, grown: 0 },
    { from: start, to: start, length: Math.min(shown, all), grown: all - shown },
    { from: start + shown, to: start + all, length: whole - start - shown, grown: 0 },
  ];
  const tiles: Tile[] = [];
  const fillers: Filler[] = [];
  for (const [i, row] of bands(port.y, port.height, captured.height, window.height).entries()) {
    for (const [j, column] of bands(port.x, port.width, captured.width, window.width).entries()) {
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
    width: window.width - port.width + captured.width,
    height: window.height - port.height + captured.height,
  };
  return { size, tiles, fillers };
}
