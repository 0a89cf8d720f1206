import fc from 'fast-check';
import { rectAround } from '../../src/core/geometry/geometry.ts';
import { bendArrow } from '../../src/core/shapes/arrow.ts';
import { SHAPE_KINDS } from '../../src/core/shapes/registry.ts';
import { BLUR_LOOKS, DEFAULT_STYLE } from '../../src/core/shapes/shape.ts';

/** In eighths of a pixel, which floating point holds exactly. */
const between = (low, high) => fc.integer({ min: low * 8, max: high * 8 }).map((eighths) => eighths / 8);

export const anyPoint = (low = -100, high = 500) =>
  fc.record({ x: between(low, high), y: between(low, high) });

export const anyRect = (side = 200) =>
  fc.record({
    x: fc.nat(side / 2),
    y: fc.nat(side / 2),
    width: fc.integer({ min: 1, max: side / 2 }),
    height: fc.integer({ min: 1, max: side / 2 }),
  });

export const anyShape = (point = anyPoint(), kinds = [...SHAPE_KINDS.keys()]) =>
  fc
    .record({
      id: fc.noBias(fc.uuid()),
      kind: fc.constantFrom(...kinds),
      points: fc.tuple(point, point),
      target: fc.tuple(point, point).map(rectAround),
      rotation: fc.oneof(fc.constant(0), between(0, 360)),
      style: fc
        .record({ look: fc.constantFrom(...BLUR_LOOKS), filled: fc.boolean() })
        .map((chosen) => ({ ...DEFAULT_STYLE, ...chosen })),
      bend: fc.option(point, { freq: 2 }),
    })
    .map(({ bend, ...shape }) => (bend && shape.kind === 'arrow' ? bendArrow(shape, bend, 0) : shape));

export const anyBackground = fc.record({
  colours: fc.subarray(['#4F46E5', '#F9A8D4', '#111111']),
  padding: fc.nat(24),
  radius: fc.nat(12),
  hasShadow: fc.boolean(),
  frame: fc.constantFrom('none', 'light', 'dark'),
  showsAddress: fc.boolean(),
  ratio: fc.constantFrom(0, 1, 16 / 9, 4 / 5),
});
