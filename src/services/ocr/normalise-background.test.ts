import { expect, test } from 'vitest';
import { normaliseBackground } from './normalise-background.ts';

test('blank panes turn white, and a rule and a dot in a dark one turn dark', () => {
  const [width, height] = [40, 200];
  const data = new Uint8ClampedArray(4 * width * height).fill(20).fill(240, 4 * width * 150);
  const [rule, dot] = [40 * width, 100 * width + 5];
  data.fill(240, 4 * rule, 4 * (rule + width)).fill(240, 4 * dot, 4 * (dot + 1));
  normaliseBackground({ data, width, height });
  const ink = [...Array(width * height).keys()].filter((pixel) => data[4 * pixel] < 255);
  expect(ink).toEqual([...Array.from({ length: width }, (_, x) => rule + x), dot]);
});
