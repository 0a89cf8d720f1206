import { distance, type Point } from '../geometry/geometry.ts';
import { hitsStroke, isNearPolyline, outlineOrFill, polylinePath } from './paths.ts';
import { lastPoint, type Shape, type ShapeKind } from './shape.ts';

/** The head's corners, and the point on its base where the shaft ends. */
function headOf(shape: Shape): { corners: Point[]; neck: Point } {
  const [tail, tip] = [shape.points[0], lastPoint(shape)];
  const length = distance(tail, tip) || 1;
  const share = Math.min(shape.style.width * 4.5, length * 0.6) / length;
  const [dx, dy] = [(tip.x - tail.x) * share, (tip.y - tail.y) * share];
  const neck = { x: tip.x - dx, y: tip.y - dy };
  const wing = (side: number): Point => ({ x: neck.x - dy * side, y: neck.y + dx * side });
  return { corners: [wing(0.48), tip, wing(-0.48)], neck };
}

export const arrow: ShapeKind = {
  tool: { label: 'Arrow', key: 'a', order: 4, icon: 'M5 19L19 5M9 5h10v10' },
  form: 'segment',
  options: ['colour', 'width'],
  hits: (shape, point, tolerance) =>
    [shape.points, headOf(shape).corners].some((part) =>
      isNearPolyline(part, point, shape.style.width + tolerance),
    ),
  ink: () => 'line',
  // Only the shaft counts, since the head lies on the very thing that the user wants seen.
  hitsInk: hitsStroke,
  draw(shape) {
    const { colour, width } = shape.style;
    const { corners, neck } = headOf(shape);
    return [
      { type: 'stroke', path: polylinePath([shape.points[0], neck]), colour, width },
      ...outlineOrFill(`${polylinePath(corners)}Z`, { ...shape.style, filled: true, width: width / 2 }),
    ];
  },
};
