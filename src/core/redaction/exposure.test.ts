import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contains } from '../geometry/geometry.ts';
import { hidesMore } from './exposure.ts';

const box = (x, y, width, height) => ({ x, y, width, height });
const whole = { area: box(0, 0, 12, 12), covered: [] };
const repeatsAnswer = (before, now) => !hidesMore(now, before);

test('trimming or muting a clip hides more, and undoing that does not', () => {
  const kept = (start, end, isMuted = false) => ({ ...whole, trim: { start, end, isMuted } });
  for (const less of [kept(1, 9), kept(0, 8), kept(0, 9, true)])
    expect([repeatsAnswer(kept(0, 9), less), repeatsAnswer(less, kept(0, 9))]).toEqual([false, true]);
});

test('an answer is kept when no more is hidden than before', () => {
  const blurred = { ...whole, covered: [box(1, 1, 5, 5)] };
  const cropped = { area: box(0, 0, 6, 6), covered: [] };
  expect(repeatsAnswer(blurred, blurred)).toBe(true);
  expect(repeatsAnswer(blurred, whole)).toBe(true);
  expect(repeatsAnswer(cropped, { ...whole, covered: [box(8, 8, 2, 2)] })).toBe(true);
});

test('an answer is never sent again once any pixel that it saw is hidden', () => {
  const [place, length] = [fc.nat(5), fc.integer({ min: 1, max: 6 })];
  const anyBox = fc.tuple(place, place, length, length).map((numbers) => box(...numbers));
  const exposure = fc.record({
    area: fc.oneof(fc.constant(whole.area), anyBox),
    covered: fc.array(anyBox, { maxLength: 3 }),
  });
  const pixels = Array.from({ length: 144 }, (_, index) => ({
    x: (index % 12) + 0.5,
    y: Math.floor(index / 12) + 0.5,
  }));
  const shows = ({ area, covered }, pixel) =>
    contains(area, pixel) && !covered.some((blur) => contains(blur, pixel));
  fc.assert(
    fc.property(exposure, exposure, (before, now) => {
      fc.pre(pixels.some((pixel) => shows(before, pixel) && !shows(now, pixel)));
      expect(repeatsAnswer(before, now)).toBe(false);
    }),
    { numRuns: 500 },
  );
});
