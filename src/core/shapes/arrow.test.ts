import { expect, test } from 'vitest';
import { inkJudge } from '../redaction/ink.ts';
import { arrow, bendArrow, bendArrowBy, bendPoint, withEnds } from './arrow.ts';
import { boundsOf } from './registry.ts';
import { DEFAULT_STYLE } from './shape.ts';

const straight = {
  id: 'id',
  kind: 'arrow',
  points: [
    { x: 0, y: 100 },
    { x: 400, y: 100 },
  ],
  style: DEFAULT_STYLE,
};
const bent = bendArrow(straight, { x: 200, y: 0 }, 0);

test('a straight arrow is drawn as in the first release', () => {
  expect(arrow.draw(straight, 1).map(({ path }) => path)).toEqual([
    'M0 100L0 100L382 100',
    'M382 108.64L382 108.64L400 100L382 91.36Z',
    'M382 108.64L382 108.64L400 100L382 91.36Z',
  ]);
});

test('a bent arrow is hit along its curve, and no longer between its ends', () => {
  expect(arrow.hits(bent, { x: 100, y: 25 }, 0)).toBe(true);
  expect(arrow.hits(bent, { x: 200, y: 100 }, 6)).toBe(false);
  expect(boundsOf(bent)).toEqual({ x: 0, y: 0, width: 400, height: 100 });
});

test('a thick bent arrow hides the words under its curve only', () => {
  const isHidden = inkJudge([{ ...bent, style: { ...DEFAULT_STYLE, width: 20 } }]);
  const wordAt = (y) => [{ x: 180, y, width: 40, height: 14, text: 'token' }];
  expect([isHidden(wordAt(-7)), isHidden(wordAt(93))]).toEqual([true, false]);
});

test('an arrow whose grip is brought back is straight again', () => {
  expect(bendPoint(bent)).toEqual({ x: 200, y: 0 });
  expect(bendArrow(bent, { x: 202, y: 97 }, 6)).toEqual(straight);
});

test('a bend by key is undone by the opposite key', () => {
  expect(bendArrowBy(straight, -0.25)).toEqual(bent);
  expect(bendArrowBy(bent, 0.25)).toEqual(straight);
});

test('a bend keeps its form when an end is moved', () => {
  expect(bendPoint(withEnds(bent, { x: 0, y: 100 }, { x: 0, y: 300 }))).toEqual({ x: 50, y: 200 });
});
