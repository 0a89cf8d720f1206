import type { Gap } from '../gaps/gap.ts';
import type { Size } from '../geometry/geometry.ts';
import type { Pane } from './changes.ts';
import { COLUMNS, type Pixels, packedPixels } from './signature.ts';
import type { PlacedFrame, Run } from './track.ts';

export const GAP_HEIGHT = 24;
/** A column of pixels that differs in more rows than this did not scroll with the content. */
const STRAY_ROWS = 8;

/** Rows of a frame, and where they go in the picture. */
export interface Slice<Image> {
  readonly image: Image;
  readonly from: number;
  readonly to: number;
  readonly height: number;
}

export interface Layout<Image> {
  readonly height: number;
  readonly slices: readonly Slice<Image>[];
  /** The rows of the picture at which a gap begins. */
  readonly gaps: readonly number[];
  readonly doubtfulJoins: readonly number[];
}

/**
 * Joins frames in the middle of their overlap, which is furthest from fixed headers, footers and their shadows.
 * So the header comes from the top frame only, and the footer from the bottom one.
 */
export function layOutRuns<Image>(
  runs: readonly Run<Image>[],
  pane: Pane | undefined,
  window: Size,
): Layout<Image> {
  const { top, bottom } = pane ?? { top: 0, bottom: window.height };
  const [slices, gaps, doubtfulJoins]: [Slice<Image>[], number[], number[]] = [[], [], []];
  const join = (upper: PlacedFrame<Image>, lower: PlacedFrame<Image>): number =>
    Math.floor((lower.position + top + upper.position + bottom) / 2);
  let y = 0;
  for (const [runIndex, run] of runs.entries()) {
    if (runIndex > 0) {
      gaps.push(y);
      y += GAP_HEIGHT;
    }
    for (const [index, frame] of run.entries()) {
      const [above, below] = [run[index - 1], run[index + 1]];
      const runStart = Math.max(frame.covered, runIndex > 0 ? top : 0);
      const runEnd = runIndex < runs.length - 1 ? bottom : window.height;
      const from = above ? join(above, frame) - frame.position : runStart;
      const height = (below ? join(frame, below) - frame.position : runEnd) - from;
      if (frame.isDoubtful) doubtfulJoins.push(y);
      slices.push({ image: frame.image, from, to: y, height });
      y += height;
    }
  }
  return { height: y, slices, gaps, doubtfulJoins };
}

/** The matcher knows the pane's sides only to a column. This trims off any sliver of a scrollbar or sidebar. */
export function trimPane(pane: Pane, upper: Pixels, lower: Pixels, offset: number): Pane {
  const [{ width }, a, b] = [upper, packedPixels(upper), packedPixels(lower)];
  function strays(x: number): boolean {
    let differing = 0;
    for (let y = pane.top; y + offset < pane.bottom; y++)
      if (a[(y + offset) * width + x] !== b[y * width + x]) differing++;
    return differing > STRAY_ROWS;
  }
  const steps = Array.from({ length: Math.ceil(width / COLUMNS) }, (_, step) => step);
  const sliver = (xAt: (step: number) => number): number => {
    const count = steps.findLastIndex((step) => strays(xAt(step))) + 1;
    // If the whole column differs, the content itself has changed, as under a hover.
    return count === steps.length ? 0 : count;
  };
  return {
    ...pane,
    left: pane.left + sliver((step) => pane.left + step),
    right: pane.right - sliver((step) => pane.right - 1 - step),
  };
}

/** The joins that the user must be told of. */
export const gapsAtJoins = ({ gaps, doubtfulJoins }: Layout<unknown>): Gap[] => [
  ...(gaps.length > 0 ? [{ kind: 'missing-rows' as const, rows: [...gaps] }] : []),
  ...(doubtfulJoins.length > 0 ? [{ kind: 'doubtful-joins' as const, rows: [...doubtfulJoins] }] : []),
];
