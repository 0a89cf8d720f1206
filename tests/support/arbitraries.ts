import fc from 'fast-check';
import { rectAround } from '../../src/core/geometry/geometry.ts';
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
  fc.record({
    id: fc.noBias(fc.uuid()),
    kind: fc.constantFrom(...kinds),
    points: fc.tuple(point, point),
    target: fc.tuple(point, point).map(rectAround),
    rotation: fc.oneof(fc.constant(0), between(0, 360)),
    style: fc
      .record({ look: fc.constantFrom(...BLUR_LOOKS), filled: fc.boolean() })
      .map((chosen) => ({ ...DEFAULT_STYLE, ...chosen })),
  });
