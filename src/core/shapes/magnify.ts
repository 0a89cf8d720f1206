// The shape's points are the loupe, which moves and resizes like any box. Its `target` stays on the picture.
import {
  areaOf,
  centre,
  clampPoint,
  contains,
  corners,
  grow,
  intersection,
  keepInside,
  overlaps,
  type Point,
  type Rect,
  rectAround,
  type Size,
  scaleRect,
  shift,
  snapNearest,
  snapOutward,
} from '../geometry/geometry.ts';
import { polylinePath, roundedRectPath } from './paths.ts';
import type { Drawing, Shape, ShapeKind } from './shape.ts';

/** The first of these for which there is room beside the target is used. */
const ZOOMS = [2, 1.5];
/** The gap to the target, the radius of the corners and the rings of the shadow are multiples of the line's width. */
const GAP = 14;
const RADIUS = 4;
const SHADOW_RINGS = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11];

const centredOn = ({ x, y }: Point, { width, height }: Size): Rect => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

export const isLoupe = ({ kind }: Shape): boolean => kind === 'magnify';

export const loupeBox = ({ points }: Shape): Rect => snapNearest(rectAround(points));

/** What a loupe shows: all of its target, and more of the picture if the loupe has been given other proportions. */
export function enlargedArea(shape: Shape): Rect {
  const box = loupeBox(shape);
  const target = shape.target ?? box;
  const zoom = Math.min(box.width / target.width, box.height / target.height);
  return zoom > 0 && Number.isFinite(zoom) ? centredOn(centre(target), scaleRect(box, 1 / zoom)) : target;
}

/** Points a loupe at another part of the picture, and leaves any other mark as it is. */
export const aimLoupe = (shape: Shape, dx: number, dy: number): Shape =>
  isLoupe(shape) && shape.target
    ? { ...shape, target: shift(shape.target, Math.round(dx), Math.round(dy)) }
    : shape;

/** The places inside `area` for a loupe: to the right of its target, to the left, below and above. */
function placesBeside(target: Rect, zoom: number, gap: number, area: Rect): Rect[] {
  const width = Math.min(target.width * zoom, area.width);
  const height = Math.min(target.height * zoom, area.height);
  const over = centredOn(centre(target), { width, height });
  const [dx, dy] = [(target.width + width) / 2 + gap, (target.height + height) / 2 + gap];
  return [shift(over, dx, 0), shift(over, -dx, 0), shift(over, 0, dy), shift(over, 0, -dy)].map((box) =>
    snapNearest(keepInside(box, area)),
  );
}

/** Makes the dragged box the target, and puts the loupe beside it. Where there is no room, it enlarges in place. */
function placeLoupe(shape: Shape, area: Rect): Shape {
  const dragged = snapOutward(rectAround(shape.points));
  const target = intersection(dragged, area) ?? snapOutward(grow(dragged, shape.style.width));
  const gap = GAP * shape.style.width;
  for (const zoom of ZOOMS) {
    const whole = placesBeside(target, zoom, gap, area).filter(
      (box) => box.width >= target.width * zoom - 1 && box.height >= target.height * zoom - 1,
    );
    const free = [gap - 1, 0].flatMap((margin) =>
      whole.filter((box) => !overlaps(box, grow(target, margin))),
    );
    if (free[0]) return { ...shape, points: corners(free[0]), target };
  }
  const zoom = Math.min(...ZOOMS);
  const box = intersection(snapNearest(centredOn(centre(target), scaleRect(target, zoom))), area) ?? target;
  return { ...shape, points: corners(box), target: centredOn(centre(target), scaleRect(box, 1 / zoom)) };
}

export const magnify: ShapeKind = {
  tool: {
    label: 'Magnify',
    key: 'z',
    order: 11,
    isInMenu: true,
    hint: 'Drag over what to enlarge.',
    icon: 'M3 11a8 8 0 1 0 16 0a8 8 0 1 0-16 0zM21 21l-4.3-4.3M11 8v6M8 11h6',
  },
  form: 'box',
  options: ['colour', 'width'],
  ownStyle: { colour: '#1D6BFF', width: 2 },
  place: placeLoupe,
  hits: (shape, point, tolerance) =>
    contains(grow(loupeBox(shape), shape.style.width / 2 + tolerance), point),
  ink: () => 'fill',
  draw(shape) {
    const [box, area, { colour, width }] = [loupeBox(shape), enlargedArea(shape), shape.style];
    if (areaOf(box) === 0) return [];
    const radius = Math.min(RADIUS * width, box.height / 4);
    const path = roundedRectPath(box, radius);
    const stroke = (along: string): Drawing => ({ type: 'stroke', path: along, colour, width });
    const from = clampPoint(centre(box), grow(area, width / 2));
    const shadow = roundedRectPath(shift(box, 0, width), radius);
    return [
      stroke(roundedRectPath(grow(area, width / 2), radius / 2)),
      stroke(polylinePath([from, clampPoint(from, box)])),
      ...SHADOW_RINGS.map(
        (ring): Drawing => ({
          type: 'stroke',
          path: shadow,
          colour: '#000000',
          width: ring * width,
          opacity: 0.012,
        }),
      ),
      { type: 'loupe', path, box, area },
      stroke(path),
    ];
  },
};
