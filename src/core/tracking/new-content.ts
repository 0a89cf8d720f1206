// Tells new content from a codec's noise. A key frame redraws every letter a little, which is no reason to read it again.
import { bottom, type Rect, right } from '../geometry/geometry.ts';
import { cellDiffers, type LumaFrame } from './motion.ts';

/** The squared difference as a share of the detail. Noise stays under 0.1, and other letters come to about 1. */
const MAX_NOISE = 0.15;
/** Smaller differences of brightness do not count at all. */
const GRAIN = 8;
/** The squared difference that ringing leaves in an empty cell beside text. */
const RINGING = 1000;

/** The mean of two by two pixels, in which noise mostly cancels out. */
const blockAt = ({ luma, width }: LumaFrame, at: number): number =>
  ((luma[at] ?? 0) + (luma[at + 1] ?? 0) + (luma[at + width] ?? 0) + (luma[at + width + 1] ?? 0)) / 4;

/** Whether a cell of `after` shows what lay `scroll` pixels higher in `before`. */
export function showsSame(before: LumaFrame, after: LumaFrame, cell: Rect, scroll = 0): boolean {
  if (cell.y - scroll < 0 || bottom(cell) - scroll > before.height) return false;
  if (!cellDiffers(before, after, cell, scroll)) return true;
  let [error, detail] = [0, 0];
  for (let y = cell.y; y + 1 < bottom(cell); y += 2) {
    let [oldSum, freshSum, squares] = [0, 0, 0];
    for (let x = cell.x; x + 1 < right(cell); x += 2) {
      const old = blockAt(before, (y - scroll) * after.width + x);
      const fresh = blockAt(after, y * after.width + x);
      error += Math.max(0, Math.abs(old - fresh) - GRAIN) ** 2;
      oldSum += old;
      freshSum += fresh;
      squares += old ** 2 + fresh ** 2;
    }
    // Detail is the variance along each row, so that a field's dark border does not drown faint text.
    detail += squares - (oldSum ** 2 + freshSum ** 2) / (cell.width >> 1);
  }
  return error <= RINGING + MAX_NOISE * detail;
}

/** Copies into an area of `target` what lay `scroll` pixels higher in `source`. */
export function copyArea(source: LumaFrame, target: LumaFrame, area: Rect, scroll = 0): void {
  for (let y = area.y; y < bottom(area); y++) {
    const start = (y - scroll) * source.width + area.x;
    target.luma.set(source.luma.subarray(start, start + area.width), y * target.width + area.x);
  }
}
