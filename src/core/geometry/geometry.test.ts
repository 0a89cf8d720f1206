import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reorder } from '../shapes/reorder.ts';
import { constrainToAngle, constrainToSquare } from './constrain.ts';
import {
  centre,
  contains,
  distance,
  encloses,
  intersection,
  overlaps,
  snapOutward,
  union,
} from './geometry.ts';
import { stretchBy, stretchPoint } from './handles.ts';

// Quarters add up exactly, so edges can be compared without a tolerance.
const quarters = (min) => fc.integer({ min, max: 4000 }).map((count) => count / 4);
const point = fc.record({ x: quarters(-4000), y: quarters(-4000) });
const rect = fc.record({ x: quarters(-2000), y: quarters(-2000), width: quarters(1), height: quarters(1) });

test('an intersection lies in both rectangles, and a union holds both', () => {
  fc.assert(
    fc.property(rect, rect, (a, b) => {
      const shared = intersection(a, b);
      expect(shared !== undefined).toBe(overlaps(a, b));
      if (shared)
        expect([contains(a, centre(shared)), encloses(a, shared), encloses(b, shared)]).toEqual([
          true,
          true,
          true,
        ]);
      expect([encloses(union([a, b]), a), encloses(union([a, b]), b), encloses(snapOutward(a), a)]).toEqual([
        true,
        true,
        true,
      ]);
    }),
  );
});

test('Shift gives squares, and multiples of 15° at the same length', () => {
  fc.assert(
    fc.property(point, point, (from, to) => {
      const [corner, end] = [constrainToSquare(from, to), constrainToAngle(from, to)];
      expect(Math.abs(corner.x - from.x)).toBe(Math.abs(corner.y - from.y));
      const steps = Math.atan2(end.y - from.y, end.x - from.x) / (Math.PI / 12);
      expect(steps).toBeCloseTo(Math.round(steps));
      expect(distance(from, end)).toBeCloseTo(distance(from, to));
    }),
  );
});

const side = fc.constantFrom(-1, 0, 1);
const anyHandle = fc.record({ horizontal: side, vertical: side });
const handlePoint = ({ x, y, width, height }, { horizontal, vertical }) => ({
  x: x + (width * (horizontal + 1)) / 2,
  y: y + (height * (vertical + 1)) / 2,
});

test('a handle follows the pointer while the opposite one stays', () => {
  fc.assert(
    fc.property(rect, anyHandle, point, (box, handle, pointer) => {
      const stretch = stretchBy(box, handle, pointer, false);
      const [pulled, opposite] = [
        handlePoint(box, handle),
        handlePoint(box, { horizontal: -handle.horizontal, vertical: -handle.vertical }),
      ];
      const wanted = {
        x: handle.horizontal ? pointer.x : pulled.x,
        y: handle.vertical ? pointer.y : pulled.y,
      };
      expect(distance(stretchPoint(pulled, stretch), wanted)).toBeCloseTo(0);
      expect(distance(stretchPoint(opposite, stretch), opposite)).toBeCloseTo(0);
    }),
  );
});

test('reordering keeps the order within the chosen shapes and within the others', () => {
  const how = fc.constantFrom('front', 'forward', 'backward', 'back');
  fc.assert(
    fc.property(fc.array(fc.boolean()), how, (flags, direction) => {
      const shapes = flags.map((isChosen, index) => ({ id: `${index}`, isChosen }));
      const after = reorder(
        shapes,
        new Set(shapes.filter(({ isChosen }) => isChosen).map(({ id }) => id)),
        direction,
      );
      for (const side of [true, false]) {
        const among = (list) => list.filter(({ isChosen }) => isChosen === side);
        expect(among(after)).toEqual(among(shapes));
      }
    }),
  );
});
