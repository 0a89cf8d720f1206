import { bottom, type Rect, right, type Size, union } from '../geometry/geometry.ts';
import { sizeProblem } from '../limits.ts';
import type { Arrangement, ArrangementStyle } from './arrangement.ts';

/** The room for a label above its part, in CSS pixels. */
const LABEL_HEIGHT = 56;

/** An arrangement with the size and scale of the image that it makes. */
export interface Sheet extends Size {
  readonly scale: number;
  readonly arrangement: Arrangement;
}

export function labelBox(part: Rect, scale: number): Rect {
  const height = Math.round(LABEL_HEIGHT * scale);
  return { ...part, y: part.y - height, height };
}

/** Places parts, whose sizes are in the sheet's pixels, on whole pixels in reading order. */
export function layOut(
  items: readonly { size: Size; label: string }[],
  { layout, gap, fill }: ArrangementStyle,
  scale: number,
): Sheet {
  const columns = { row: items.length, column: 1, grid: Math.ceil(Math.sqrt(items.length)) }[layout];
  const space = Math.round(gap * scale);
  const rows = Array.from({ length: Math.ceil(items.length / columns) }, (_, row) =>
    items.slice(row * columns, (row + 1) * columns),
  );
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.size.width ?? 0));
  const widths = Array.from({ length: columns }, (_, column) => widthOf(column));

  let top = 0;
  const parts = rows.flatMap((row) => {
    const y = top + (row.some(({ label }) => label) ? Math.round(LABEL_HEIGHT * scale) : 0);
    top = y + Math.max(...row.map(({ size }) => size.height)) + space;
    let left = 0;
    return row.map(({ size: { width, height }, label }, column) => {
      const box = { x: left, y, width, height };
      left += (widths[column] ?? 0) + space;
      return { box, label };
    });
  });
  const bounds = union(parts.map(({ box }) => box));
  return { width: right(bounds), height: bottom(bounds), scale, arrangement: { layout, gap, fill, parts } };
}

export function sheetProblem(sheet: Sheet): string | undefined {
  const problem = sizeProblem(sheet);
  return problem && `The combination is too large. ${problem} Choose fewer pictures or another layout.`;
}
