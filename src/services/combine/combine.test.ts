import { Canvas, ImageData, Path2D } from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { anyPoint, anyRect, anyShape } from '../../../tests/support/arbitraries.ts';
import { newCapture } from '../../core/capture/capture.ts';
import { DEFAULT_ARRANGEMENT } from '../../core/combine/arrangement.ts';
import { overlaps, rectAround } from '../../core/geometry/geometry.ts';
import { loadBitmap } from '../render/picture.ts';
import { addCapture } from '../store/captures.ts';
import { combine } from './combine.ts';

vi.stubGlobal('OffscreenCanvas', Canvas);
vi.stubGlobal('ImageData', ImageData);
vi.stubGlobal('Path2D', Path2D);
vi.mock('../render/picture.ts', () => ({ loadBitmap: vi.fn() }));
vi.mock('../store/captures.ts', () => ({ addCapture: vi.fn() }));
vi.mock('../store/page-text.ts', () => ({ loadPageText: () => ({ fragments: [], unread: [] }) }));

const SIDE = 48;
const captureAt = (scale) =>
  newCapture(
    'id',
    { id: 'id', width: SIDE, height: SIDE, scale },
    { title: '', url: 'https://example.com/' },
  );

async function combinedBytes(capture, isPainted) {
  const canvas = new Canvas(SIDE, SIDE);
  const pixels = Array.from({ length: SIDE * SIDE }, (_, i) => {
    const [x, y] = [i % SIDE, Math.floor(i / SIDE)];
    return isPainted({ x, y, width: 1, height: 1 }) ? [255, 0, 255, 255] : [x * 5, y * 5, 0, 255];
  });
  canvas.getContext('2d').putImageData(new ImageData(Uint8ClampedArray.from(pixels.flat()), SIDE), 0, 0);
  vi.mocked(loadBitmap).mockResolvedValue(Object.assign(canvas, { close() {} }));
  const pieces = [1, 1.5].map((scale) => ({ capture: { ...captureAt(scale), ...capture }, label: '' }));
  await combine(pieces, DEFAULT_ARRANGEMENT, () => undefined);
  return Buffer.from(await vi.mocked(addCapture).mock.lastCall[1].blob.arrayBuffer());
}

test('pictures that differ only in hidden pixels combine alike, enlarged or not', async () => {
  const blurs = fc.array(anyShape(anyPoint(-6, SIDE + 6), ['blur']), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(blurs, fc.option(anyRect(SIDE), { freq: 2 }), async (shapes, crop) => {
      const isHidden = (pixel) =>
        shapes.some(({ points }) => overlaps(rectAround(points), pixel)) || (crop && !overlaps(crop, pixel));
      const plain = await combinedBytes({ shapes, crop }, () => false);
      expect(plain.equals(await combinedBytes({ shapes, crop }, isHidden))).toBe(true);
    }),
    { numRuns: 40, seed: 1 },
  );
});
