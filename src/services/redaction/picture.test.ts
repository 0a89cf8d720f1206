import { Canvas, ImageData, Path2D } from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { anyBackground, anyPoint, anyRect, anyShape } from '../../../tests/support/arbitraries.ts';
import { newCapture } from '../../core/capture/capture.ts';
import { overlaps, rectAround } from '../../core/geometry/geometry.ts';
import { DEFAULT_STYLE } from '../../core/shapes/shape.ts';
import { redactPicture } from './picture.ts';

// Skia, as in Chrome.
vi.stubGlobal('OffscreenCanvas', Canvas);
vi.stubGlobal('ImageData', ImageData);
vi.stubGlobal('Path2D', Path2D);

const flatten = (picture) => redactPicture(picture).flatten();

const SIDE = 48;
const blank = newCapture('id', { id: 'id', width: SIDE, height: SIDE, scale: 1 }, { title: '', url: '' });
const nearPicture = anyPoint(-6, SIDE + 6);

function imageOf(colourAt) {
  const canvas = new Canvas(SIDE, SIDE);
  const pixels = Array.from({ length: SIDE * SIDE }, (_, i) => colourAt(i % SIDE, Math.floor(i / SIDE)));
  canvas.getContext('2d').putImageData(new ImageData(Uint8ClampedArray.from(pixels.flat()), SIDE), 0, 0);
  return canvas;
}

const pixelsOf = (canvas) =>
  Buffer.from(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data);
const ordinary = (x, y) => [x * 5, y * 5, (x * y) % 256, 255];

test('two images that differ only under blurs or outside the crop export alike', () => {
  const anyShapes = fc.array(
    fc.oneof(
      anyShape(nearPicture, ['blur']),
      anyShape(nearPicture, ['blur', 'magnify', 'spotlight']),
      anyShape(nearPicture),
    ),
    {
      minLength: 1,
      maxLength: 6,
    },
  );
  fc.assert(
    fc.property(
      anyShapes,
      fc.option(anyRect(SIDE), { freq: 2 }),
      fc.nat(255),
      fc.option(anyBackground, { freq: 2 }),
      (shapes, crop, alpha, background) => {
        const blurs = shapes.filter(({ kind }) => kind === 'blur').map(({ points }) => rectAround(points));
        const isHidden = (pixel) =>
          blurs.some((box) => overlaps(box, pixel)) || (crop && !overlaps(crop, pixel));
        const other = (x, y) =>
          isHidden({ x, y, width: 1, height: 1 }) ? [255, 0, 255, alpha] : ordinary(x, y);
        const [first, second] = [ordinary, other].map((colourAt) =>
          pixelsOf(flatten({ capture: { ...blank, shapes, crop, background }, bitmap: imageOf(colourAt) })),
        );
        expect(first.equals(second)).toBe(true);
      },
    ),
    { numRuns: 300 },
  );
});

test('a blur takes no colour from what lies under a filled rectangle beside it', () => {
  const box = (kind, left, right) => ({
    kind,
    points: [
      { x: left, y: 10 },
      { x: right, y: 30 },
    ],
    style: { ...DEFAULT_STYLE, filled: true },
  });
  const shapes = [box('rectangle', 4, 20), box('blur', 20, 40)];
  const marked = (x, y) => (x >= 4 && x < 20 && y >= 10 && y < 30 ? [255, 0, 255, 255] : ordinary(x, y));
  const [first, second] = [ordinary, marked].map((colourAt) =>
    pixelsOf(flatten({ capture: { ...blank, shapes }, bitmap: imageOf(colourAt) })),
  );
  expect(first.equals(second)).toBe(true);
});

test('a blur forgets its surroundings once a later blur covers them', () => {
  fc.assert(
    fc.property(fc.array(anyShape(nearPicture, ['blur']), { minLength: 2, maxLength: 4 }), (shapes) => {
      const bitmap = imageOf(ordinary);
      flatten({ capture: { ...blank, shapes: shapes.slice(0, 1) }, bitmap });
      const warm = flatten({ capture: { ...blank, shapes }, bitmap });
      const cold = flatten({ capture: { ...blank, shapes }, bitmap: imageOf(ordinary) });
      expect(pixelsOf(warm).equals(pixelsOf(cold))).toBe(true);
    }),
  );
});

test('with no edits, the export is the source', () => {
  const bitmap = imageOf(ordinary);
  expect(pixelsOf(flatten({ capture: blank, bitmap })).equals(pixelsOf(bitmap))).toBe(true);
});
