import { expect, test } from 'vitest';
import { eraseBorders } from './erase-borders.ts';

function imageOf(...rects) {
  const [width, height] = [200, 60];
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  for (const [left, top, right, bottom, shade] of rects)
    for (let y = top; y < bottom; y++) data.fill(shade, 4 * (y * width + left), 4 * (y * width + right));
  return { data, width, height };
}
const shades = ({ data }) => data.filter((_, index) => index % 4 === 0).join();

test('a box is erased, and the strokes in it, a dash and a thick bar stay', () => {
  const kept = [
    [20, 8, 22, 28, 0],
    [30, 18, 60, 19, 0],
    [5, 45, 190, 55, 0],
  ];
  const image = imageOf([5, 5, 190, 32, 150], [6, 6, 189, 31, 255], ...kept);
  eraseBorders(image);
  expect(shades(image)).toBe(shades(imageOf(...kept)));
});
