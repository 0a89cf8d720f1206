import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyPoint, anyShape } from '../../../tests/support/arbitraries.ts';
import { distance } from '../geometry/geometry.ts';
import { rotatePoint } from '../geometry/rotation.ts';
import { inkJudge } from '../redaction/ink.ts';
import { canRotate, frameAround, resizeShape, rotateShape, shownCorner } from './frame.ts';
import { topShapeAt } from './registry.ts';
import { DEFAULT_STYLE } from './shape.ts';

const anyAngle = fc.integer({ min: -360, max: 360 });
const bar = {
  kind: 'rectangle',
  points: [
    { x: 0, y: 90 },
    { x: 200, y: 110 },
  ],
  style: { ...DEFAULT_STYLE, filled: true },
};

test('rotating a shape carries its corner around the pivot', () => {
  const shapes = anyShape(anyPoint(), ['rectangle', 'ellipse', 'text', 'pen', 'highlight']);
  fc.assert(
    fc.property(shapes, anyPoint(), anyAngle, (shape, pivot, angle) => {
      const expected = rotatePoint(shownCorner(shape), pivot, angle);
      expect(distance(shownCorner(rotateShape(shape, pivot, angle)), expected)).toBeLessThan(0.01);
    }),
  );
});

test('resizing a rotated shape by one corner leaves the opposite corner in place', () => {
  fc.assert(
    fc.property(anyShape(anyPoint(), ['rectangle', 'pen']), anyPoint(1, 300), (shape, { x, y }) => {
      const frame = frameAround([shape]);
      const resized = resizeShape(shape, frame, { ...frame.box, width: x, height: y });
      expect(distance(shownCorner(resized), shownCorner(shape))).toBeLessThan(0.01);
    }),
  );
});

test('a rotated fill is hit, and hides words, where it is shown and nowhere else', () => {
  const turned = rotateShape(bar, { x: 100, y: 100 }, 90);
  const words = [
    { x: 92, y: 10 },
    { x: 10, y: 94 },
  ].map((at) => ({ ...at, width: 16, height: 12, text: 'pin' }));
  expect(words.map((word) => inkJudge([turned])([word]))).toEqual([true, false]);
  expect(words.map((word) => topShapeAt([turned], word, 0))).toEqual([turned, undefined]);
});

test('a blur never rotates, alone, in a group or by its record', () => {
  const blur = { ...bar, kind: 'blur', rotation: 90 };
  expect([[blur], [bar, blur], [bar]].map(canRotate)).toEqual([false, false, true]);
  expect(topShapeAt([blur], { x: 5, y: 100 }, 0)).toBe(blur);
});
