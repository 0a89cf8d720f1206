import { Canvas, ImageData, Path2D } from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { anyRect } from '../../../tests/support/arbitraries.ts';
import { newCapture } from '../../core/capture/capture.ts';
import { corners, encloses, overlaps, rectOfSize } from '../../core/geometry/geometry.ts';
import { showsPartOf, visibleFragments } from '../../core/redaction/hidden-words.ts';
import { enlargedArea, loupeBox, magnify } from '../../core/shapes/magnify.ts';
import { DEFAULT_STYLE } from '../../core/shapes/shape.ts';
import { redactPicture } from '../redaction/picture.ts';

vi.stubGlobal('OffscreenCanvas', Canvas);
vi.stubGlobal('ImageData', ImageData);
vi.stubGlobal('Path2D', Path2D);

const SIZE = { width: 200, height: 200 };
const blank = newCapture('id', { id: 'id', ...SIZE, scale: 1 }, { title: '', url: '' });
const rect = (x, y, width, height) => ({ x, y, width, height });
const mark = (kind, box, rest = {}) => ({
  id: kind,
  kind,
  points: corners(box),
  style: DEFAULT_STYLE,
  ...rest,
});
const SECRET = rect(20, 20, 20, 20);
const loupe = mark('magnify', rect(100, 100, 80, 80), { target: rect(10, 10, 40, 40) });

/** The export of a white picture with a square of the given colour. */
function exportOf(marks, colour = '#FF00FF') {
  const bitmap = new Canvas(SIZE.width, SIZE.height);
  const context = bitmap.getContext('2d');
  context.fillStyle = '#FFFFFF';
  context.fillRect(0, 0, SIZE.width, SIZE.height);
  context.fillStyle = colour;
  context.fillRect(SECRET.x, SECRET.y, SECRET.width, SECRET.height);
  const flat = redactPicture({ capture: { ...blank, ...marks }, bitmap }).flatten();
  const read = (...box) => flat.getContext('2d').getImageData(...box).data;
  return {
    at: (x, y) => [...read(x, y, 1, 1)].slice(0, 3),
    bytes: Buffer.from(read(0, 0, flat.width, flat.height)),
  };
}

test('spotlights share one shade, which dims blurs and spares other marks and loupes', () => {
  const spotlights = [mark('spotlight', rect(60, 0, 60, 40)), mark('spotlight', rect(100, 0, 60, 40))];
  const others = [mark('line', rect(0, 70, 90, 0)), mark('blur', rect(0, 150, 40, 40)), loupe];
  const [dimmed, plain] = [exportOf({ shapes: [...others, ...spotlights] }), exportOf({ shapes: others })];
  for (const x of [70, 110, 150]) expect(dimmed.at(x, 20)).toEqual([255, 255, 255]);
  expect(dimmed.at(190, 60)).toEqual(exportOf({ shapes: [spotlights[0]] }).at(190, 60));
  expect(dimmed.at(190, 60)[0]).toBeLessThan(128);
  expect(dimmed.at(20, 170)[0]).toBeLessThan(plain.at(20, 170)[0] / 2);
  expect(dimmed.at(10, 70)).toEqual([255, 0, 0]);
  expect([dimmed.at(125, 125), dimmed.at(110, 140)]).toEqual([
    [255, 0, 255],
    [255, 255, 255],
  ]);
});

const filled = mark('rectangle', SECRET, { style: { ...DEFAULT_STYLE, filled: true } });

test.each([
  ['an earlier blur', { shapes: [mark('blur', SECRET), loupe] }],
  ['a later blur', { shapes: [loupe, mark('blur', SECRET)] }],
  ['a later filled rectangle', { shapes: [loupe, filled] }],
  [
    'another loupe',
    { shapes: [loupe, mark('magnify', rect(5, 5, 50, 50), { target: rect(150, 10, 25, 25) })] },
  ],
  ['the crop', { shapes: [loupe], crop: rect(40, 0, 160, 200) }],
])('a loupe shows nothing of what %s hides', (_, marks) => {
  expect(exportOf(marks).bytes.equals(exportOf(marks, '#00FF00').bytes)).toBe(true);
});

test('a word under a loupe is hidden, but a secret there still needs a blur', () => {
  const capture = { ...blank, shapes: [loupe] };
  const enlarged = { ...rect(12, 20, 30, 12), text: 'enlarged', lead: '\n' };
  const covered = { ...rect(110, 120, 40, 12), text: 'covered', lead: '\n' };
  expect(visibleFragments(capture, { fragments: [enlarged, covered] }).map(({ text }) => text)).toEqual([
    'enlarged',
  ]);
  expect(showsPartOf(capture)(covered)).toBe(true);
});

test('a new loupe lies inside the picture and enlarges, and beside its target if that is small', () => {
  fc.assert(
    fc.property(anyRect(SIZE.width), (dragged) => {
      const shape = magnify.place(mark('magnify', dragged), rectOfSize(SIZE));
      const box = loupeBox(shape);
      expect(encloses(rectOfSize(SIZE), box)).toBe(true);
      expect(box.width / enlargedArea(shape).width).toBeGreaterThan(1.3);
      if (Math.max(dragged.width, dragged.height) <= 40) expect(overlaps(box, dragged)).toBe(false);
    }),
  );
});
