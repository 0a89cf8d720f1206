// Compares two frames of a clip: where they differ, and how far the page scrolled between them.
import { bottom, type Rect, right, type Size, union } from '../geometry/geometry.ts';

/** The brightness of a frame, one byte for each pixel of the clip. */
export interface LumaFrame extends Size {
  readonly seconds: number;
  readonly luma: Uint8Array;
}

export interface Motion {
  /** The cells in which the frames differ. */
  readonly cells: readonly Rect[];
  /** How far the content moved down, if scrolling explains the change. */
  readonly scroll?: number;
  /** Much of the picture was replaced, as when another page opens. */
  readonly isSceneChange: boolean;
}

const CELL = 16;
/** A smaller difference of brightness is taken for the codec's noise. */
const NOISE = 40;
const MIN_CHANGED_PIXELS = 3;
const SCENE_SHARE = 0.08;
const SEGMENTS = 32;
const PROBE_ROWS = 48;
/** The share of the probed rows that must agree on a scroll. */
const AGREEMENT = 0.3;

/** Whether a cell of `after` differs from what lay `scroll` pixels higher in `before`. */
export function cellDiffers(before: LumaFrame, after: LumaFrame, cell: Rect, scroll = 0): boolean {
  if (cell.y - scroll < 0 || bottom(cell) - scroll > before.height) return true;
  const [a, b, offset] = [before.luma, after.luma, scroll * after.width];
  let count = 0;
  for (let y = cell.y; y < cell.y + cell.height; y++) {
    const start = y * after.width + cell.x;
    // A chequerboard of pixels halves the work, and still meets every stroke.
    for (let index = start + (y & 1); index < start + cell.width; index += 2)
      if (Math.abs((a[index - offset] ?? 0) - (b[index] ?? 0)) > NOISE) count++;
    if (count >= MIN_CHANGED_PIXELS) return true;
  }
  return false;
}

const wordsOf = ({ luma }: LumaFrame): Int32Array =>
  new Int32Array(luma.buffer, luma.byteOffset, luma.length >> 2);

/** Adds to each cell's count the pixels of one row that differ, on the same chequerboard as `cellDiffers`. */
function countChanges(a: Int32Array, b: Int32Array, width: number, y: number, counts: Uint16Array): void {
  const start = y * width;
  const end = Math.min(a.length, (start + width + 3) >> 2);
  const firstByte = (start + y) & 1;
  // A codec repeats most of a still picture exactly, so four pixels are compared at once.
  for (let word = start >> 2; word < end; word++) {
    const old = a[word] ?? 0;
    const fresh = b[word] ?? 0;
    if (old === fresh) continue;
    for (let byte = firstByte; byte < 4; byte += 2) {
      if (Math.abs(((old >> (8 * byte)) & 255) - ((fresh >> (8 * byte)) & 255)) <= NOISE) continue;
      const x = 4 * word + byte - start;
      const column = Math.floor(x / CELL);
      if (x >= 0 && x < width) counts[column] = (counts[column] ?? 0) + 1;
    }
  }
}

export function changedCells(before: LumaFrame, after: LumaFrame): Rect[] {
  const { width, height } = after;
  const [a, b, counts] = [wordsOf(before), wordsOf(after), new Uint16Array(Math.ceil(width / CELL))];
  const cells: Rect[] = [];
  for (let y = 0; y < height; y += CELL) {
    const rows = Math.min(CELL, height - y);
    counts.fill(0);
    for (let row = y; row < y + rows; row++) countChanges(a, b, width, row, counts);
    for (let x = 0; x < width; x += CELL)
      if ((counts[x / CELL] ?? 0) >= MIN_CHANGED_PIXELS)
        cells.push({ x, y, width: Math.min(CELL, width - x), height: rows });
  }
  return cells;
}

/** Whether an area, in whole pixels, is of one colour. What lies outside the frame does not count. */
export function isBlank({ luma, width, height }: LumaFrame, area: Rect): boolean {
  let [darkest, lightest] = [255, 0];
  for (let y = Math.max(0, area.y); y < Math.min(height, bottom(area)); y++)
    for (let x = Math.max(0, area.x); x < Math.min(width, right(area)); x++) {
      darkest = Math.min(darkest, luma[y * width + x] ?? 0);
      lightest = Math.max(lightest, luma[y * width + x] ?? 0);
    }
  return lightest - darkest <= NOISE;
}

/** For each row of the frame, the sum of brightness in each segment of the area's columns. */
function rowProfiles({ luma, width, height }: LumaFrame, area: Rect): Int32Array {
  const [profiles, length] = [new Int32Array(height * SEGMENTS), Math.ceil(area.width / SEGMENTS)];
  for (let y = 0; y < height; y++)
    for (let segment = 0; segment < SEGMENTS; segment++) {
      const end = y * width + area.x + Math.min(area.width, (segment + 1) * length);
      let sum = 0;
      for (let index = y * width + area.x + segment * length; index < end; index++) sum += luma[index] ?? 0;
      profiles[y * SEGMENTS + segment] = sum;
    }
  return profiles;
}

function rowDistance(a: Int32Array, rowOfA: number, b: Int32Array, rowOfB: number): number {
  let sum = 0;
  for (let segment = 0; segment < SEGMENTS; segment++)
    sum += Math.abs((a[rowOfA * SEGMENTS + segment] ?? 0) - (b[rowOfB * SEGMENTS + segment] ?? 0));
  return sum;
}

/** Rows with detail vote for the offset at which the earlier frame had them. */
function scrollIn(before: LumaFrame, after: LumaFrame, area: Rect): number | undefined {
  const [old, fresh] = [rowProfiles(before, area), rowProfiles(after, area)];
  const rows = Array.from({ length: Math.max(0, area.height - 3) }, (_, index) => area.y + index)
    .map((y) => ({ y, detail: rowDistance(fresh, y, fresh, y + 3) }))
    .filter(({ detail }) => detail > Math.max(2 * area.width, 200));
  const probes = rows.filter((_, index) => index % Math.ceil(rows.length / PROBE_ROWS) === 0);
  let [best, mostVotes] = [0, 0];
  for (let offset = -area.height; offset <= area.height; offset++) {
    let votes = 0;
    for (const { y, detail } of probes)
      if (y - offset >= 0 && y - offset < before.height)
        votes += Math.max(0, 1 - rowDistance(old, y - offset, fresh, y) / detail);
    if (votes > mostVotes) [best, mostVotes] = [offset, votes];
  }
  return best !== 0 && mostVotes >= AGREEMENT * probes.length ? best : undefined;
}

export function motionBetween(before: LumaFrame, after: LumaFrame): Motion {
  const cells = changedCells(before, after);
  const scroll = cells.length > 0 ? scrollIn(before, after, union(cells)) : undefined;
  const share = (cells.length * CELL ** 2) / (after.width * after.height);
  return { cells, scroll, isSceneChange: scroll === undefined && share > SCENE_SHARE };
}
