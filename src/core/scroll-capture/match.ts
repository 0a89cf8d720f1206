import { COLUMNS, columnStart, isEdge, type Signature } from './signature.ts';

/** The part of the window that scrolls, in pixels. */
export interface Pane {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export type Match =
  /** `offset` is positive when the user scrolled down. */
  | { readonly kind: 'moved'; readonly offset: number; readonly pane: Pane; readonly isDoubtful: boolean }
  /** Nothing scrolled. `filled` means that content appeared where the page was blank. */
  | { readonly kind: 'still' | 'filled' }
  | { readonly kind: 'lost' };

const CANDIDATES = 16;
/** A cell that occurs more often than this in its column says too little to be worth its votes. */
const MAX_REPEATS = 64;
const MIN_AGREEING = 40;
const SURE_AGREEING = 120;
const MIN_AGREEMENT = 0.6;
const SURE_AGREEMENT = 0.8;
/** A scrollbar's thumb changes fewer edges in a column than this. */
const FEW_EDGES = 16;
/** The outlines of a sidebar's items give a column more fixed edges than this. */
const FEW_SIDEBAR_EDGES = 3;
/** From this column on, a minimap may move at a pace of its own. */
const MINIMAP_COLUMN = COLUMNS * 0.86;
/** A caret or a hover changes a smaller share of the rows than this. */
const STILL_SHARE = 0.06;

const rowOf = (cell: number): number => Math.floor(cell / COLUMNS);
const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);

function countByColumn(cells: readonly number[]): number[] {
  const counts = new Array<number>(COLUMNS).fill(0);
  for (const cell of cells) counts[cell % COLUMNS] = (counts[cell % COLUMNS] ?? 0) + 1;
  return counts;
}

/** Sorts the edges of two frames into those that stayed in place, those that went and those that came. */
function compareInPlace(before: Signature, after: Signature): Record<'fixed' | 'gone' | 'come', number[]> {
  const [fixed, gone, come]: [number[], number[], number[]] = [[], [], []];
  for (let cell = 0; cell < after.cells.length; cell++) {
    const [wasEdge, isNowEdge] = [isEdge(before, cell), isEdge(after, cell)];
    if (before.cells[cell] === after.cells[cell]) {
      if (wasEdge && isNowEdge) fixed.push(cell);
      continue;
    }
    if (wasEdge) gone.push(cell);
    if (isNowEdge) come.push(cell);
  }
  return { fixed, gone, come };
}

type Changes = ReturnType<typeof compareInPlace>;

/**
 * A sidebar may change as the page scrolls, as when it highlights the current section. A column beside the known
 * pane is taken for a sidebar if it, or a column between it and the pane, has edges that stayed at the pane's height.
 */
function withoutSidebars(changes: Changes, width: number, known?: Pane): Changes {
  if (!known) return changes;
  const stayed = countByColumn(
    changes.fixed.filter((cell) => rowOf(cell) > known.top && rowOf(cell) < known.bottom - 1),
  );
  const isFixed = (column: number): boolean => (stayed[column] ?? 0) > FEW_SIDEBAR_EDGES;
  const left = stayed.findLastIndex(
    (_, column) => isFixed(column) && columnStart(column, width) < known.left,
  );
  const right = stayed.findIndex((_, column) => isFixed(column) && columnStart(column, width) >= known.right);
  const isBetween = (cell: number): boolean => cell % COLUMNS > left && (right < 0 || cell % COLUMNS < right);
  return { ...changes, gone: changes.gone.filter(isBetween), come: changes.come.filter(isBetween) };
}

/** Each new edge votes for the offsets at which the earlier frame has the same cell. Rare cells count most. */
function likelyOffsets(before: Signature, after: Signature, { gone, come }: Changes): number[] {
  const keyOf = ({ cells }: Signature, cell: number): number =>
    (cells[cell] ?? 0) * COLUMNS + (cell % COLUMNS);
  const places = new Map<number, number[]>();
  for (const cell of gone) {
    const key = keyOf(before, cell);
    if (!places.get(key)?.push(cell)) places.set(key, [cell]);
  }
  const votes = new Map<number, number>();
  for (const cell of come) {
    const alike = places.get(keyOf(after, cell)) ?? [];
    if (alike.length > MAX_REPEATS) continue;
    for (const earlier of alike) {
      const offset = (earlier - cell) / COLUMNS;
      votes.set(offset, (votes.get(offset) ?? 0) + 1 / alike.length);
    }
  }
  const ranked = [...votes].sort(([, a], [, b]) => b - a);
  return ranked.slice(0, CANDIDATES).map(([offset]) => offset);
}

type Rows = Pick<Pane, 'top' | 'bottom'>;

interface Fit extends Rows {
  readonly offset: number;
  /** For each column, how many more of its edges agree with the offset than disagree. */
  readonly margins: readonly number[];
  readonly agreeing: number;
  readonly agreement: number;
  /** A whole column disagrees, as the numbers of rows do that are otherwise alike. */
  readonly isContradicted: boolean;
}

const outsideMinimap = (cells: readonly number[]): number[] =>
  cells.filter((cell) => cell % COLUMNS < MINIMAP_COLUMN);

/** The rows from the first to the last that changed. */
function changedRows({ gone, come }: Changes): Rows {
  const ends = [gone, come]
    .map(outsideMinimap)
    .flatMap((cells) => [...cells.slice(0, 1), ...cells.slice(-1)]);
  return { top: rowOf(Math.min(...ends)), bottom: rowOf(Math.max(...ends)) + 1 };
}

function tryOffset(
  before: Signature,
  after: Signature,
  { come }: Changes,
  { top, bottom }: Rows,
  offset: number,
): Fit {
  const shift = offset * COLUMNS;
  const agrees = (cell: number): boolean => before.cells[cell + shift] === after.cells[cell];
  const overlap = come.filter((cell) => rowOf(cell + shift) >= top && rowOf(cell + shift) < bottom);
  const pro = countByColumn(overlap.filter(agrees));
  const contra = countByColumn(overlap.filter((cell) => !agrees(cell)));
  const margins = pro.map((count, column) => count - (contra[column] ?? 0));
  const agreeing = sum(pro);
  const agreement = agreeing / (agreeing + sum(contra.slice(0, MINIMAP_COLUMN)));
  const tolerated = Math.min(FEW_EDGES, Math.max(...pro) / 2);
  const isContradicted = margins.slice(0, MINIMAP_COLUMN).some((margin) => margin < -tolerated);
  return { offset, top, bottom, margins, agreeing, agreement, isContradicted };
}

/** A column is in the pane if it moved with the rest, or is full of new content that the overlap did not show. */
function paneOf({ top, bottom, margins }: Fit, { fixed, gone, come }: Changes, width: number): Pane {
  const stayed = countByColumn(fixed.filter((cell) => rowOf(cell) >= top && rowOf(cell) < bottom));
  const changed = countByColumn([...gone, ...come]);
  const scrolls = margins.map((margin, column) => {
    const isNew = (changed[column] ?? 0) > Math.max(FEW_EDGES, 2 * (stayed[column] ?? 0));
    return margin > 0 || (isNew && (margin === 0 || column < MINIMAP_COLUMN));
  });
  const [left, right] = [scrolls.indexOf(true), scrolls.lastIndexOf(true) + 1];
  return { top, bottom, left: columnStart(left, width), right: columnStart(right, width) };
}

function explainWithoutMovement({ gone, come }: Changes, height: number): Match {
  const rowsOf = (cells: number[]): number => new Set(outsideMinimap(cells).map(rowOf)).size;
  if (rowsOf([...gone, ...come]) < height * STILL_SHARE) return { kind: 'still' };
  return { kind: rowsOf(gone) <= 2 ? 'filled' : 'lost' };
}

/** Finds how far the content scrolled between two frames of one size. What stayed in place takes no part. */
export function matchFrames(before: Signature, after: Signature, known?: Pane): Match {
  const changes = withoutSidebars(compareInPlace(before, after), after.width, known);
  const rows = changedRows(changes);
  const fits = likelyOffsets(before, after, changes)
    .map((offset) => tryOffset(before, after, changes, rows, offset))
    .filter(({ agreeing, agreement }) => agreeing >= MIN_AGREEING && agreement >= MIN_AGREEMENT);
  const sound = fits.filter(({ isContradicted }) => !isContradicted);
  const best = sound[0] ?? fits[0];
  if (!best) return explainWithoutMovement(changes, after.height);
  const hasRival = sound.some(
    ({ offset, agreeing, agreement }) =>
      Math.abs(offset - best.offset) > 1 &&
      agreement >= best.agreement - 0.005 &&
      agreeing > best.agreeing / 4,
  );
  const isWeak = best.agreeing < SURE_AGREEING || best.agreement < SURE_AGREEMENT;
  const isDoubtful = hasRival || isWeak || best.isContradicted;
  return { kind: 'moved', offset: best.offset, pane: paneOf(best, changes, after.width), isDoubtful };
}
