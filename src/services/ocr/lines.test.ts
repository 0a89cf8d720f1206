import { expect, test } from 'vitest';
import { fragmentsOfLines } from './lines.ts';

const word = (x, y, height) => ({ text: 'word', x, y, width: 28, height, confidence: 1 });
const heightsOf = (line) => fragmentsOfLines([line]).map(({ height }) => height);

test('words share their line’s height, unless its columns are staggered', () => {
  expect(heightsOf([word(0, 0, 16), word(35, 4, 8), word(70, 4, 8), word(400, 4, 8)])).toEqual([
    20, 20, 20, 20,
  ]);
  expect(heightsOf([word(0, 0, 16), word(35, 4, 8), word(70, 4, 8), word(400, 10, 16)])).toEqual([
    20, 20, 20, 20,
  ]);
});
