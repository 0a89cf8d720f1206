import {
  type Changes,
  changesBetween,
  countByColumn,
  MINIMAP_COLUMN,
  newContent,
  outsideMinimap,
  type Pane,
  type Rows,
  reachOf,
  rowOf,
  rowsOf,
} from './changes.ts';
import type { Travel } from './scrollbar.ts';
import { COLUMNS, columnStart, isEdge, type Signature } from './signature.ts';

export interface Move {
  /** Positive when the user scrolled down. */
  readonly offset: number;
  readonly pane: Pane;
  readonly isDoubtful: boolean;
  /** True if not one cell of the overlap differs, and it holds text or the scrollbar agrees. Only that can recognise a place. */
  readonly isUnmistakable: boolean;
}

const CANDIDATES = 16;
/** A cell that occurs more often than this in its column says too little to be worth its votes. */
const MAX_REPEATS = 64;
/** An overlap in which nothing differs needs only this many edges, as a sparse page has no more. */
const MIN_EXACT_AGREEING = 4;
const MIN_AGREEING = 40;
const SURE_AGREEING = 120;
const MIN_AGREEMENT = 0.6;
const SURE_AGREEMENT = 0.8;
/** A scrollbar's thumb changes fewer edges in a column than this. */
const FEW_EDGES = 16;
/** Rules and page breaks look alike everywhere. Text has edges in many rows. */
const MIN_DISTINCTIVE_ROWS = 24;
/** A hover changes two places at most. Two forms that were filled in differently differ in more. */
const MAX_REWRITTEN_PLACES = 2;
const ROWS_BETWEEN_PLACES = 16;
/** Someone who reads along moves the page by less than this share of the pane between two shots. */
export const READING_PACE = 0.65;

const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);

/** Each new edge votes for the offsets at which the earlier frame has the same cell. Rare cells count most. */
function likelyOffsets(before: Signature, after: Signature, { gone, come }: Changes): number[] {
  const keyOf = ({ cells }: Signature, cell: number): number =>
    (cells[cell] ?? 0) * COLUMNS + (cell % COLUMNS);
  const places = Map.groupBy(gone, (cell) => keyOf(before, cell));
  const votes = new Map<number, number>();
  for (const cell of come) {
    const alike = places.get(keyOf(after, cell)) ?? [];
    if (alike.length > MAX_REPEATS) continue;
    for (const earlier of alike) {
      const offset = (earlier - cell) / COLUMNS;
      votes.set(offset, (votes.get(offset) ?? 0) + 1 / alike.length);
    }
  }
  return [...votes].sort(([, a], [, b]) => b - a).map(([offset]) => offset);
}

interface Fit extends Rows {
  readonly offset: number;
  /** For each column, how many more of its edges agree with the offset than disagree. */
  readonly margins: readonly number[];
  readonly agreeing: number;
  readonly agreement: number;
  readonly isExact: boolean;
  readonly isDistinctive: boolean;
  /** True if the frames look like two alike parts of the page: a whole column disagrees, or words here and there. */
  readonly isContradicted: boolean;
}

function countPlaces(cells: readonly number[]): number {
  const rows = cells.map(rowOf);
  return rows.filter((row, index) => row - (rows[index - 1] ?? -Infinity) > ROWS_BETWEEN_PLACES).length;
}

const landsIn = ({ top, bottom }: Rows, cell: number): boolean => rowOf(cell) >= top && rowOf(cell) < bottom;

/** Whether every edge of either frame is found again in the other, as far as that shows its place. */
export function agreesExactly(
  before: Signature,
  after: Signature,
  { gone, come }: Changes,
  rows: Rows,
  offset: number,
): boolean {
  const isFound = (cells: readonly number[], from: Signature, to: Signature, shift: number): boolean =>
    outsideMinimap(cells).every(
      (cell) => !landsIn(rows, cell + shift) || from.cells[cell] === to.cells[cell + shift],
    );
  return isFound(come, after, before, offset * COLUMNS) && isFound(gone, before, after, -offset * COLUMNS);
}

function tryOffset(before: Signature, after: Signature, changes: Changes, offset: number, known?: Rows): Fit {
  const rows = rowsOf(changes.gone, changes.come);
  const shift = offset * COLUMNS;
  const overlap = changes.come.filter((cell) => landsIn(rows, cell + shift));
  const { same = [], other = [] } = Object.groupBy(overlap, (cell) =>
    before.cells[cell + shift] === after.cells[cell] ? 'same' : 'other',
  );
  const pro = countByColumn(same);
  const contra = countByColumn(other);
  const margins = pro.map((count, column) => count - (contra[column] ?? 0));
  const tolerated = Math.min(FEW_EDGES, Math.max(...pro) / 2);
  const rewritten = outsideMinimap(other).filter((cell) => isEdge(before, cell + shift));
  const paneRows = {
    top: Math.min(rows.top, known?.top ?? Infinity),
    bottom: Math.max(rows.bottom, known?.bottom ?? 0),
  };
  return {
    ...rows,
    offset,
    margins,
    agreeing: same.length,
    agreement: same.length / (same.length + sum(contra.slice(0, MINIMAP_COLUMN))),
    isExact: agreesExactly(before, after, changes, paneRows, offset),
    isDistinctive: new Set(same.map(rowOf)).size >= MIN_DISTINCTIVE_ROWS,
    isContradicted:
      margins.slice(0, MINIMAP_COLUMN).some((margin) => margin < -tolerated) ||
      countPlaces(rewritten) > MAX_REWRITTEN_PLACES,
  };
}

/** A column is in the pane if it moved with the rest, or is full of new content that the overlap did not show. */
function paneOf({ top, bottom, margins }: Fit, { fixed, gone, come }: Changes, width: number): Pane {
  const stayed = countByColumn(fixed.filter((cell) => rowOf(cell) >= top && rowOf(cell) < bottom));
  const changed = countByColumn([...gone, ...come]);
  const scrolls = margins.map((margin, column) => {
    const isNew = (changed[column] ?? 0) > Math.max(FEW_EDGES, 2 * (stayed[column] ?? 0));
    return margin > 0 || (isNew && (margin === 0 || column < MINIMAP_COLUMN));
  });
  const left = columnStart(scrolls.indexOf(true), width);
  return { top, bottom, left, right: columnStart(scrolls.lastIndexOf(true) + 1, width) };
}

/**
 * Finds how far the content scrolled between two frames of one size. What stayed in place takes no part. `travel` is
 * what the scrollbar says, which rules out the offsets at which the page only looks alike.
 */
export function findMove(
  before: Signature,
  after: Signature,
  known?: Pane,
  travel?: Travel,
): Move | undefined {
  const changes = changesBetween(before, after, known);
  if (newContent(before, after, changes).length === 0) return undefined;
  const fits = likelyOffsets(before, after, changes)
    .filter((offset) => !travel || (offset >= travel.min && offset <= travel.max))
    .slice(0, CANDIDATES)
    .map((offset) => tryOffset(before, after, changes, offset, known))
    .filter(({ agreeing, agreement, isExact }) =>
      isExact ? agreeing >= MIN_EXACT_AGREEING : agreeing >= MIN_AGREEING && agreement >= MIN_AGREEMENT,
    );
  const [first] = fits;
  if (!first) return undefined;
  const reach = reachOf(known ?? paneOf(first, changes, after.width), changes, after);
  const height = reach.bottom - reach.top;
  const isSlow = ({ offset }: Fit): boolean => Math.abs(offset) <= height * READING_PACE;
  // A thin overlap is easily exact by chance, so a far jump needs more than a rule or a page break.
  const isConvincing = (fit: Fit): boolean =>
    isSlow(fit) || (fit.isDistinctive && fit.agreeing >= SURE_AGREEING);
  const sound = fits.filter(({ isContradicted }) => !isContradicted);
  const best = sound.find((fit) => fit.isExact && isConvincing(fit)) ?? sound[0] ?? first;
  const hasRival = sound.some(
    (fit) =>
      Math.abs(fit.offset - best.offset) > 1 &&
      isConvincing(fit) &&
      (best.isExact ? fit.isExact : fit.agreement >= best.agreement - 0.005) &&
      fit.agreeing > best.agreeing / 4,
  );
  const isWeak = !best.isExact && (best.agreeing < SURE_AGREEING || best.agreement < SURE_AGREEMENT);
  const isConfirmed = travel !== undefined && travel.max - travel.min < height / 4;
  const isDoubtful = hasRival || (!isConfirmed && (isWeak || best.isContradicted || !isConvincing(best)));
  return {
    offset: best.offset,
    pane: paneOf(best, changes, after.width),
    isDoubtful,
    isUnmistakable: best.isExact && (best.isDistinctive || isConfirmed) && !isDoubtful,
  };
}
