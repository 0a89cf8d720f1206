import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blendOverlay, createOverlay } from './yuv-overlay.ts';

/** An I420 frame, or an NV12 one, whose bytes come from `byteAt`. */
function frameOf({ width, height }, byteAt, { isNv12 = false, matrix = 'bt709', isFullRange = false } = {}) {
  const [luma, columns, rows] = [width * height, Math.ceil(width / 2), Math.ceil(height / 2)];
  const chroma = (index) =>
    isNv12
      ? { offset: luma + index, stride: 2 * columns, step: 2 }
      : { offset: luma + index * columns * rows, stride: columns, step: 1 };
  const bytes = Uint8Array.from({ length: luma + 2 * columns * rows }, (_, at) => byteAt(at));
  return {
    bytes,
    planes: [{ offset: 0, stride: width, step: 1 }, chroma(0), chroma(1)],
    matrix,
    isFullRange,
  };
}

function overlayOf(size, colourAt) {
  const pixels = Array.from({ length: size.width * size.height }, (_, at) =>
    colourAt(at % size.width, Math.floor(at / size.width)),
  );
  return createOverlay(new Uint8ClampedArray(pixels.flat()), size);
}

test.each([
  ['bt709', false, [255, 0, 0, 255], [63, 102, 240]],
  ['bt709', false, [255, 255, 255, 255], [235, 128, 128]],
  ['smpte170m', false, [0, 255, 0, 255], [145, 54, 34]],
  ['bt470bg', true, [0, 0, 255, 255], [29, 255, 107]],
  ['bt709', false, [0, 0, 0, 128], [58, 114, 114]],
])('%s with full range %s turns %j into the standard’s values', (matrix, isFullRange, colour, [y, u, v]) => {
  const size = { width: 2, height: 2 };
  const frame = frameOf(size, () => 100, { matrix, isFullRange });
  blendOverlay(
    frame,
    overlayOf(size, () => colour),
  );
  expect([...frame.bytes]).toEqual([y, y, y, y, u, v]);
});

test('an opaque box leaves nothing of what it covers, and changes nothing away from it', () => {
  const [side, edge] = [fc.integer({ min: 1, max: 9 }), fc.nat(9)];
  const box = fc.record({ left: edge, top: edge, right: edge, bottom: edge });
  fc.assert(
    fc.property(fc.record({ width: side, height: side }), box, fc.boolean(), (size, box, isNv12) => {
      const isCovered = (x, y) => x >= box.left && x < box.right && y >= box.top && y < box.bottom;
      const overlay = overlayOf(size, (x, y) => (isCovered(x, y) ? [200, 40, 90, 255] : [0, 0, 0, 0]));
      const [dark, light] = [20, 230].map((value) => frameOf(size, () => value, { isNv12 }));
      for (const frame of [dark, light]) blendOverlay(frame, overlay);

      for (const [index, { offset, stride, step }] of dark.planes.entries()) {
        const reach = index === 0 ? 1 : 2;
        for (let y = 0; y < size.height; y += reach)
          for (let x = 0; x < size.width; x += reach) {
            const at = offset + (y / reach) * stride + (x / reach) * step;
            const covered = [x, Math.min(x + reach, size.width) - 1].flatMap((column) =>
              [y, Math.min(y + reach, size.height) - 1].map((row) => isCovered(column, row)),
            );
            if (covered.every(Boolean)) expect(dark.bytes[at]).toBe(light.bytes[at]);
            if (!covered.some(Boolean)) expect([dark.bytes[at], light.bytes[at]]).toEqual([20, 230]);
          }
      }
    }),
    { seed: 19 },
  );
});
