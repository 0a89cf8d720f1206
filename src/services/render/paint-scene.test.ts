import { Canvas, ImageData, Path2D } from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { anyBackground, anyRect } from '../../../tests/support/arbitraries.ts';
import { keepHidden, showsMore } from '../../core/agent/keep-hidden.ts';
import { DEFAULT_BACKGROUND } from '../../core/backdrop/background.ts';
import { exportArea, newCapture } from '../../core/capture/capture.ts';
import { corners, encloses } from '../../core/geometry/geometry.ts';
import { redact } from '../../core/redaction/view.ts';
import { DEFAULT_STYLE } from '../../core/shapes/shape.ts';
import { redactPicture } from '../redaction/picture.ts';

vi.stubGlobal('OffscreenCanvas', Canvas);
vi.stubGlobal('ImageData', ImageData);
vi.stubGlobal('Path2D', Path2D);

const SIZE = { width: 400, height: 120 };
const url = 'https://shop.example/orders/zanzibar?token=1';
const blank = newCapture('id', { id: 'id', ...SIZE, scale: 1 }, { title: '', url });
const framed = { ...blank, background: { ...DEFAULT_BACKGROUND, frame: 'light' } };
const word = { x: 20, y: 20, width: 60, height: 14, text: 'zanzibar', gap: '\n' };
const pageText = { fragments: [word], unread: [] };
const blur = (box) => ({ id: 'blur', kind: 'blur', points: corners(box), style: DEFAULT_STYLE });

const bitmap = new Canvas(SIZE.width, SIZE.height);
const noise = Uint8ClampedArray.from({ length: 4 * SIZE.width * SIZE.height }, (_, i) =>
  i % 4 === 3 ? 255 : (i * 37) % 251,
);
bitmap.getContext('2d').putImageData(new ImageData(noise, SIZE.width), 0, 0);

const read = (canvas, { x, y, width, height }) =>
  Buffer.from(canvas.getContext('2d').getImageData(x, y, width, height).data);
function exportOf(capture) {
  const flat = redactPicture({ capture, bitmap, pageText }).flatten();
  return read(flat, { x: 0, y: 0, width: flat.width, height: flat.height });
}

test('any background has its ratio, and leaves the pixels between the corners exact', () => {
  const anyScale = fc.constantFrom(1, 1.25, 2);
  fc.assert(
    fc.property(anyBackground, anyRect(SIZE.height), anyScale, (background, crop, scale) => {
      const capture = { ...blank, source: { ...blank.source, scale }, crop, background };
      const { area, flatten } = redactPicture({ capture, bitmap });
      expect(encloses(area, crop)).toBe(true);
      if (background.ratio) expect(Math.abs(area.width - area.height * background.ratio)).toBeLessThan(1);
      const corner = Math.ceil(background.radius * scale);
      const band = { ...crop, y: crop.y + corner, height: crop.height - 2 * corner };
      if (band.height <= 0) return;
      const inExport = { ...band, x: band.x - area.x, y: band.y - area.y };
      expect(read(flatten(), inExport).equals(read(bitmap, band))).toBe(true);
    }),
  );
});

test('the frame shows no part of the address that is hidden', () => {
  const addressOf = (marks, text = pageText) =>
    redact({ capture: { ...framed, ...marks }, pageText: text }).frameAddress;
  expect(addressOf({})).toBe('shop.example/orders/zanzibar');
  expect(addressOf({ shapes: [blur(word)] })).toBe('shop.example');
  expect(addressOf({ crop: { x: 100, y: 0, width: 300, height: 120 } })).toBe('shop.example');
  expect(addressOf({ shapes: [blur(word)] }, { fragments: [], unread: [word] })).toBe('shop.example');

  const elsewhere = { origin: { title: '', url: 'https://shop.example/basket' } };
  expect(exportOf(framed).equals(exportOf({ ...framed, ...elsewhere }))).toBe(false);
  const hidden = { ...framed, shapes: [blur(word)] };
  expect(
    exportOf(hidden).equals(exportOf({ ...hidden, origin: { title: '', url: 'https://shop.example' } })),
  ).toBe(true);
});

test('a blur on the frame takes the address out of every exit, and a sent copy never regains it', () => {
  const covered = { ...framed, shapes: [blur({ x: 150, y: -30, width: 40, height: 20 })] };
  const view = redact({ capture: covered, pageText });
  expect([view.frameAddress, view.page.address, view.publicOrigin.url, view.listing.site]).toEqual([
    '',
    '',
    '',
    '',
  ]);
  expect(view.withholds({ answer: url, exposure: redact({ capture: framed, pageText }).exposure })).toBe(
    true,
  );
  expect(showsMore(blank, covered, pageText)).toBe(true);
  expect(keepHidden(blank, covered).origin.url).toBe('');
});

test('a blur on a part that was cropped away does not float in the padding', () => {
  const cropped = { ...framed, crop: { x: 100, y: 0, width: 300, height: 120 } };
  expect(encloses(exportArea(cropped), { ...word, x: 40, width: 40 })).toBe(true);
  expect(exportOf({ ...cropped, shapes: [blur(word)] }).equals(exportOf(cropped))).toBe(true);
});
