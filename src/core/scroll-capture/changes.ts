import { COLUMNS, columnStart, isEdge, type Signature } from './signature.ts';

/** The part of the window that scrolls, in pixels. */
export interface Pane {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export type Rows = Pick<Pane, 'top' | 'bottom'>;

/** The edges of two frames, as cell numbers in ascending order: those that stayed in place, went and came. */
export type Changes = Readonly<Record<'fixed' | 'gone' | 'come', readonly number[]>>;

/** The outlines of a sidebar's items give a column more fixed edges than this. */
const FEW_SIDEBAR_EDGES = 3;
/** From this column on, a minimap or a scrollbar may move at a pace of its own. */
export const MINIMAP_COLUMN = COLUMNS * 0.86;

export const rowOf = (cell: number): number => Math.floor(cell / COLUMNS);

export const outsideMinimap = (cells: readonly number[]): number[] =>
  cells.filter((cell) => cell % COLUMNS < MINIMAP_COLUMN);

export function countByColumn(cells: readonly number[]): number[] {
  const counts = new Array<number>(COLUMNS).fill(0);
  for (const cell of cells) counts[cell % COLUMNS] = (counts[cell % COLUMNS] ?? 0) + 1;
  return counts;
}

export const unite = (a: Pane, b: Pane): Pane => ({
  top: Math.min(a.top, b.top),
  bottom: Math.max(a.bottom, b.bottom),
  left: Math.min(a.left, b.left),
  right: Math.max(a.right, b.right),
});

function compareInPlace(before: Signature, after: Signature): Changes {
  const changes: Record<keyof Changes, number[]> = { fixed: [], gone: [], come: [] };
  for (let cell = 0; cell < after.cells.length; cell++) {
    const wasEdge = isEdge(before, cell);
    const isNowEdge = isEdge(after, cell);
    if (before.cells[cell] === after.cells[cell]) {
      if (wasEdge && isNowEdge) changes.fixed.push(cell);
      continue;
    }
    if (wasEdge) changes.gone.push(cell);
    if (isNowEdge) changes.come.push(cell);
  }
  return changes;
}

/**
 * Compares two frames, leaving out sidebars, which may change as the page scrolls. A column beside the known pane is
 * taken for a sidebar if it, or a column between it and the pane, has edges that stayed at the pane's height.
 */
export function changesBetween(before: Signature, after: Signature, known?: Pane): Changes {
  const changes = compareInPlace(before, after);
  if (!known) return changes;
  const stayed = countByColumn(
    changes.fixed.filter((cell) => rowOf(cell) > known.top && rowOf(cell) < known.bottom - 1),
  );
  const isFixed = (column: number): boolean => (stayed[column] ?? 0) > FEW_SIDEBAR_EDGES;
  const xOf = (column: number): number => columnStart(column, after.width);
  const left = stayed.findLastIndex((_, column) => isFixed(column) && xOf(column) < known.left);
  const right = stayed.findIndex((_, column) => isFixed(column) && xOf(column) >= known.right);
  const isBetween = (cell: number): boolean => cell % COLUMNS > left && (right < 0 || cell % COLUMNS < right);
  return { ...changes, gone: changes.gone.filter(isBetween), come: changes.come.filter(isBetween) };
}

/** The rows from the first to the last that hold any of these cells. */
export function rowsOf(...lists: (readonly number[])[]): Rows {
  const ends = lists.map(outsideMinimap).flatMap((cells) => [...cells.slice(0, 1), ...cells.slice(-1)]);
  return { top: rowOf(Math.min(...ends)), bottom: rowOf(Math.max(...ends)) + 1 };
}

/**
 * The rows in which the pane may lie. On a sparse page, what has been seen to move covers only a part of it, so this
 * reaches up and down to the nearest edge that stays in place.
 */
export function reachOf(pane: Pane, { fixed }: Changes, { width, top, height }: Signature): Rows {
  const middle = Math.floor((((pane.left + pane.right) / 2) * COLUMNS) / width);
  const rows = fixed.filter((cell) => cell % COLUMNS === middle).map(rowOf);
  return {
    top: rows.findLast((row) => row <= pane.top) ?? Math.min(top, pane.top),
    bottom: rows.find((row) => row >= pane.bottom) ?? height,
  };
}

/** The edges that came, without those that the content only forms with a fixed header above it. */
export const newContent = (before: Signature, after: Signature, { come }: Changes): number[] =>
  outsideMinimap(come).filter(
    (cell) => !isEdge(before, cell) || before.cells[cell - COLUMNS] !== after.cells[cell - COLUMNS],
  );

export function paneAround(cells: readonly number[], { width }: Signature): Pane {
  const columns = [...new Set(outsideMinimap(cells).map((cell) => cell % COLUMNS))];
  const left = columnStart(Math.min(...columns), width);
  return { ...rowsOf(cells), left, right: columnStart(Math.max(...columns) + 1, width) };
}
