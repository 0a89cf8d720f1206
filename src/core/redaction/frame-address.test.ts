import { expect, test } from 'vitest';
import { backgroundLayout, newCapture } from '../capture/capture.ts';
import { centre } from '../geometry/geometry.ts';
import { DEFAULT_STYLE } from '../shapes/shape.ts';
import { uncoveredUrl } from './frame-address.ts';

const url = 'https://billing.test/invoices';
const framed = {
  ...newCapture('id', { id: 'id', width: 900, height: 500, scale: 1 }, { title: '', url }),
  background: {
    colours: [],
    padding: 40,
    radius: 8,
    hasShadow: false,
    frame: 'light',
    showsAddress: true,
    ratio: 0,
  },
};
const { x, y } = centre(backgroundLayout(framed).addressField);
const withMark = (kind, width, points) => ({
  ...framed,
  shapes: [{ id: 'mark', kind, points, style: { ...DEFAULT_STYLE, width } }],
});

test('a scribble over the address in a browser frame hides it', () => {
  const zigzag = Array.from({ length: 40 }, (_, index) => ({
    x: x - 60 + 3 * index,
    y: y + (index % 2 ? 7 : -7),
  }));
  expect(uncoveredUrl(withMark('pen', 6, zigzag))).toBe('');
});

test('an arrow that points at the address leaves it', () => {
  expect(
    uncoveredUrl(
      withMark('arrow', 4, [
        { x, y: y + 200 },
        { x, y },
      ]),
    ),
  ).toBe(url);
});
