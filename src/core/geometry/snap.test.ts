import { expect, test } from 'vitest';
import { snapBox } from './snap.ts';

const box = (x, y, width = 40, height = 20) => ({ x, y, width, height });

test('a box takes the nearest edge or centre of a mark, however far along the other axis', () => {
  const { offset, guides } = snapBox(
    box(103, 500),
    { marks: [box(20, 0, 200), box(99, 50)], elements: [] },
    5,
  );
  expect(offset).toEqual({ x: -3, y: 0 });
  expect(guides).toEqual([box(120, 0, 0, 520)]);
});

test('an element attracts only from close by, and nothing does beyond the reach', () => {
  const targets = { marks: [], elements: [box(100, 100, 200, 80)] };
  expect(snapBox(box(103, 98), targets, 5).offset).toEqual({ x: -3, y: 2 });
  expect(snapBox(box(103, 500), targets, 5).guides).toEqual([]);
  expect(snapBox(box(106, 106), targets, 5).guides).toEqual([]);
});
