// Decides when opaque marks make text unreadable, by sampling how much of each letter they cover.
import { centre, grow, inset, overlaps, type Point, type Rect } from '../geometry/geometry.ts';
import { boundsOf, kindOf, toUpright } from '../shapes/registry.ts';
import type { Ink, Shape } from '../shapes/shape.ts';

/**
 * A word is hidden once `letters` letters in a row have each lost `share` of their area. A fill hides a word by
 * covering one letter. A stroke that crosses a word also covers one, so it has to run along several. Lines,
 * outlines and arrows are drawn to point at things, so they count only when they are thick enough to blot text out.
 */
const RULES: readonly { inks: readonly Ink[]; share: number; letters: number }[] = [
  { inks: ['fill'], share: 0.4, letters: 1 },
  { inks: ['fill', 'scribble'], share: 0.45, letters: 3 },
  { inks: ['fill', 'scribble', 'line'], share: 0.75, letters: 3 },
];

const SAMPLE_COUNT = 24;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
/** Points spread evenly over a unit square. No two share a row or a column, so thin strokes are measured well. */
const SAMPLES: readonly Point[] = Array.from({ length: SAMPLE_COUNT }, (_, index) => ({
  x: ((index + 0.5) * GOLDEN_RATIO) % 1,
  y: (index + 0.5) / SAMPLE_COUNT,
}));

export const inkOf = (shape: Shape): Ink | undefined => kindOf(shape).ink?.(shape);

/** The box around a shape, with the width of its stroke. */
export const inkBounds = (shape: Shape): Rect => grow(boundsOf(shape), shape.style.width / 2);

/** The boxes of filled rectangles and ellipses, which people draw in order to cover something. */
export const filledBoxes = (shapes: readonly Shape[]): Rect[] =>
  shapes.filter((shape) => kindOf(shape).form === 'box' && inkOf(shape) === 'fill').map(inkBounds);

const isInked = (shape: Shape, point: Point, reach: number): boolean =>
  (kindOf(shape).hitsInk ?? kindOf(shape).hits)(shape, toUpright(shape, point), reach);

/** The share of a box, from 0 to 1, that lies under any of the shapes. */
export function coveredShare(box: Rect, shapes: readonly Shape[]): number {
  const covered = SAMPLES.filter(({ x, y }) =>
    shapes.some((shape) => isInked(shape, { x: box.x + x * box.width, y: box.y + y * box.height }, 0)),
  );
  return covered.length / SAMPLE_COUNT;
}

/** One box for each letter, without the space for ascenders and descenders, which a reader can do without. */
export function letterBoxes(text: Rect & { readonly text: string }): Rect[] {
  const [band, count] = [inset(text, 0, text.height / 5), Math.max(1, [...text.text].length)];
  const width = band.width / count;
  return Array.from({ length: count }, (_, index) => ({ ...band, x: band.x + index * width, width }));
}

function hasRun(flags: readonly boolean[], length: number): boolean {
  let run = 0;
  return flags.some((isSet) => {
    run = isSet ? run + 1 : 0;
    return run >= length;
  });
}

/** Returns a test of whether the shapes' ink makes a word unreadable. A word comes as its fragments. */
export function inkJudge(
  shapes: readonly Shape[],
): (word: readonly (Rect & { readonly text: string })[]) => boolean {
  const inked = shapes.flatMap((shape) => {
    const ink = inkOf(shape);
    // An arrow's head reaches beyond its points.
    return ink ? [{ shape, ink, bounds: grow(boundsOf(shape), 3 * shape.style.width) }] : [];
  });
  return (word) => {
    const near = inked.filter(({ shape, bounds }) =>
      word.some(
        (part) =>
          overlaps(bounds, part) && isInked(shape, centre(part), Math.hypot(part.width, part.height) / 2),
      ),
    );
    if (near.length === 0) return false;
    const boxes = word.flatMap(letterBoxes);
    return RULES.some(({ inks, share, letters }) => {
      const counted = near.filter(({ ink }) => inks.includes(ink)).map(({ shape }) => shape);
      const lost = boxes.map((box) => coveredShare(box, counted) >= share);
      return hasRun(lost, Math.min(letters, boxes.length));
    });
  };
}

/** Whether a mark is a solid patch rather than a stroke, and so could hide a word wherever it lies. */
export function isPatch(shape: Shape): boolean {
  if (inkOf(shape) !== 'scribble') return inkOf(shape) === 'fill';
  const bounds = inkBounds(shape);
  return (
    Math.min(bounds.width, bounds.height) > 2 * shape.style.width && coveredShare(bounds, [shape]) >= 0.5
  );
}
