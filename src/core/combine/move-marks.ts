// When the parts of a combination move, each mark goes with the part under it, so that what it hid stays hidden.
import {
  centre,
  clampPoint,
  corners,
  distance,
  grow,
  intersection,
  overlaps,
  type Point,
  type Rect,
  shift,
} from '../geometry/geometry.ts';
import { inkBounds, inkJudge } from '../redaction/ink.ts';
import { coveredBoxes } from '../shapes/blur.ts';
import { aimLoupe } from '../shapes/magnify.ts';
import type { Shape } from '../shapes/shape.ts';
import { mapPoints, moveShape } from '../shapes/transform.ts';
import { type Fragment, wordsOf } from '../text/page-text.ts';

export interface Move {
  readonly from: Rect;
  /** Absent for a part that is removed. */
  readonly to?: Point;
}

const offsetOf = ({ from, to = from }: Move): [number, number] => [to.x - from.x, to.y - from.y];

function nearest(moves: readonly Move[], point: Point): Move {
  const away = ({ from }: Move): number => distance(point, clampPoint(point, from));
  return moves.reduce((best, move) => (away(move) < away(best) ? move : best));
}

/** An arrow from one part to another keeps pointing at both. */
function withEndsMoved(shape: Shape, moves: readonly Move[]): Shape[] {
  if (shape.points.some((point) => !nearest(moves, point).to)) return [];
  return [mapPoints(shape, (point) => shift(point, ...offsetOf(nearest(moves, point))))];
}

/** The share of a mark that goes with one part. Only a blur can be cut, so any other mark goes whole. */
function shareOf(shape: Shape, part: Rect): Shape[] {
  const [blur] = coveredBoxes([shape]);
  if (!blur) return [shape];
  const covered = intersection(blur, part);
  return covered ? [{ ...shape, points: corners(covered) }] : [];
}

/** A loupe goes with the part that it lies on, and its target with the part that it enlarges. */
const withTargetMoved = (shape: Shape, moves: readonly Move[]): Shape =>
  shape.target ? aimLoupe(shape, ...offsetOf(nearest(moves, centre(shape.target)))) : shape;

export function moveMarks(
  shapes: readonly Shape[],
  moves: readonly Move[],
  fragments: readonly Fragment[],
): Shape[] {
  const words = wordsOf(fragments);
  return shapes.flatMap((original) => {
    const shape = withTargetMoved(original, moves);
    // An arrow's head reaches beyond its points.
    const bounds = grow(inkBounds(shape), shape.kind === 'arrow' ? 3 * shape.style.width : 1);
    const touched = moves.filter(({ from }) => overlaps(from, bounds));
    const onlyPoints = shape.kind === 'arrow' || shape.kind === 'measure';
    if (touched.length > 1 && onlyPoints && !words.some(inkJudge([shape])))
      return withEndsMoved(shape, moves);

    const kept = (touched.length > 0 ? touched : [nearest(moves, centre(bounds))]).filter(({ to }) => to);
    const offsets = new Set(kept.map((move) => offsetOf(move).join()));
    if (kept[0] && offsets.size === 1 && shape.kind !== 'blur') return moveShape(shape, ...offsetOf(kept[0]));
    return kept.flatMap((move, index) =>
      shareOf(shape, move.from).map((share) => ({
        ...moveShape(share, ...offsetOf(move)),
        id: index === 0 ? shape.id : crypto.randomUUID(),
      })),
    );
  });
}
