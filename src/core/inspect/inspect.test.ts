import { expect, test } from 'vitest';
import { contains } from '../geometry/geometry.ts';
import { inkJudge } from '../redaction/ink.ts';
import { lengthLabel } from '../shapes/measure.ts';
import { DEFAULT_STYLE } from '../shapes/shape.ts';
import { contrastRatio, contrastVerdict, formatRatio } from './contrast.ts';
import { snapEnds, spansAt } from './edges.ts';

const grey = (level) => [level, level, level];
const points = (...places) => places.map(([x, y]) => ({ x, y }));

/** A pale card of 200 × 60 at (50, 40), on a page of 400 × 300 that darkens slowly to the right. */
function read({ x, y }) {
  const middle = { x: Math.floor(x) + 0.5, y: Math.floor(y) + 0.5 };
  if (!contains({ x: 0, y: 0, width: 400, height: 300 }, middle)) return undefined;
  return grey(contains({ x: 50, y: 40, width: 200, height: 60 }, middle) ? 240 : 255 - Math.floor(x / 50));
}

test('a rough drag across a card is straightened and lands on its edges', () => {
  expect(snapEnds(read, points([46.2, 70], [253, 78]), 6, false)).toEqual(points([50, 70.5], [250, 70.5]));
  expect(snapEnds(read, points([90, 103], [140, 37]), 6, true)).toEqual(points([90.5, 100], [90.5, 40]));
});

test('a diagonal keeps its slope, and a gradient attracts nothing', () => {
  expect(snapEnds(read, points([52, 42], [302.2, 200]), 6, false)).toEqual(points([50, 40], [302, 200]));
});

test('the spans at a point end at edges, or at the sides of the picture', () => {
  expect(spansAt(read, { x: 60, y: 50 })).toEqual([
    points([60.5, 40], [60.5, 100]),
    points([50, 50.5], [250, 50.5]),
  ]);
  expect(spansAt(read, { x: 60, y: 200 })[1]).toEqual(points([0, 200.5], [400, 200.5]));
  expect(spansAt(read, { x: -1, y: 50 })).toEqual([]);
});

const mark = { kind: 'measure', points: points([0, 50], [301, 50]), style: DEFAULT_STYLE };

test('a length is given in CSS pixels', () => {
  expect([1, 2, 1.75].map((scale) => lengthLabel({ ...mark, scale }))).toEqual([
    '301 px',
    '150.5 px',
    '172 px',
  ]);
});

test("a measurement's label hides the word under it, and its line does not", () => {
  const wordAt = (x) => [{ x, y: 43, width: 40, height: 14, text: 'token' }];
  expect([130, 0].map((x) => inkJudge([mark])(wordAt(x)))).toEqual([true, false]);
});

test.each([
  [grey(0), '21:1', 'Passes AAA'],
  [grey(0x76), '4.54:1', 'Passes AA'],
  [grey(0x77), '4.48:1', 'AA for large text only'],
  [[0, 0, 255], '8.59:1', 'Passes AAA'],
  [grey(255), '1:1', 'Fails AA'],
])('%j on white has a contrast of %s', (colour, shown, verdict) => {
  const ratio = contrastRatio(colour, grey(255));
  expect([formatRatio(ratio), contrastVerdict(ratio)]).toEqual([shown, verdict]);
});

test('a ratio just under a level is not rounded up to it', () => {
  expect(formatRatio(4.498)).toBe('4.49:1');
});
