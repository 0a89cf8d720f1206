import { beforeEach, expect, test } from 'vitest';
import {
  drag,
  exported,
  hold,
  openBlankPicture,
  press,
  release,
  storedMarks,
} from '../../../tests/support/headless-editor.ts';
import { firstDifference, RED } from '../../../tests/support/pixels.ts';

beforeEach(openBlankPicture);

test('Shift makes a square of a rectangle, and levels a line', () => {
  drag(
    'rectangle',
    [
      [20, 20],
      [120, 60],
    ],
    { shift: true },
  );
  drag(
    'line',
    [
      [200, 20],
      [400, 30],
    ],
    { shift: true },
  );
  const image = exported();
  expect([image.at(70, 120), image.at(390, 20)]).toEqual([RED, RED]);
});

test('Escape abandons a gesture, and no other key acts during one', async () => {
  drag('line', [
    [20, 20],
    [120, 20],
  ]);
  const before = exported();
  hold([
    [200, 200],
    [300, 300],
  ]);
  press('Ctrl+Z');
  press('Escape');
  release();
  expect(exported().data.equals(before.data)).toBe(true);
  expect(await storedMarks()).toEqual([[20, 20, 120, 20, 0]]);
});

test('numbered steps close up when one is deleted', () => {
  drag('step', [[300, 300]]);
  const numberedOne = exported();
  press('Ctrl+Z');
  drag('step', [[200, 300]]);
  drag('step', [[300, 300]]);
  drag('select', [[200, 300]]);
  press('Delete');
  expect(exported().data.equals(numberedOne.data)).toBe(true);
});

test('a crop keeps its pixels, moves as a whole, and is undone', () => {
  drag('rectangle', [
    [120, 20],
    [220, 90],
  ]);
  const whole = exported();
  drag('crop', [
    [100, 10],
    [300, 110],
  ]);
  expect(exported()).toMatchObject({ width: 200, height: 100 });
  expect(firstDifference(exported(), (x, y) => whole.at(x + 100, y + 10))).toBeUndefined();
  drag('crop', [
    [200, 50],
    [210, 0],
  ]);
  expect(firstDifference(exported(), (x, y) => whole.at(x + 110, y))).toBeUndefined();
  press('Ctrl+Z');
  press('Ctrl+Z');
  expect(exported().data.equals(whole.data)).toBe(true);
});

test('a moved mark snaps to another, unless Ctrl is held', async () => {
  drag('rectangle', [
    [50, 50],
    [150, 100],
  ]);
  drag('rectangle', [
    [200, 200],
    [260, 250],
  ]);
  drag('select', [
    [215, 200],
    [68, 200],
  ]);
  expect((await storedMarks())[1]).toEqual([50, 200, 110, 250, 0]);
  drag(
    undefined,
    [
      [65, 225],
      [100, 225],
      [68, 225],
    ],
    { ctrl: true },
  );
  expect((await storedMarks())[1]).toEqual([53, 200, 113, 250, 0]);
});

test('an arrow is bent by its middle handle or by key, one undo step each', async () => {
  const middles = () => [100, 140, 200].filter((row) => `${exported().at(300, row)}` === `${RED}`);
  drag('arrow', [
    [100, 200],
    [500, 200],
  ]);
  press('.');
  drag(undefined, [
    [300, 200],
    [300, 100],
  ]);
  expect(middles()).toEqual([100]);
  expect(await storedMarks()).toEqual([[100, 200, 300, 100, 500, 200, 0]]);
  press(')');
  expect(middles()).toEqual([140]);
  press('Ctrl+Z');
  press('Ctrl+Z');
  expect(middles()).toEqual([200]);
});

test('keys move, resize, rotate and duplicate a mark; undo and redo retrace each, until a new edit', async () => {
  drag('rectangle', [
    [200, 180],
    [400, 220],
  ]);
  press('Ctrl+A');
  const states = [await storedMarks()];
  for (const chord of ['Shift+ArrowRight', 'Ctrl+ArrowDown', 'Shift+R', 'Ctrl+D']) {
    press(chord);
    states.push(await storedMarks());
  }
  expect(states.at(-1)).toEqual([
    [210, 180, 410, 221, 15],
    [226, 196, 426, 237, 15],
  ]);
  for (const state of states.toReversed().slice(1)) {
    press('Ctrl+Z');
    expect(await storedMarks()).toEqual(state);
  }
  press('Ctrl+Shift+Z');
  expect(await storedMarks()).toEqual(states[1]);
  drag('line', [
    [10, 10],
    [90, 10],
  ]);
  press('Ctrl+Y');
  expect(await storedMarks()).toEqual([...states[1], [10, 10, 90, 10, 0]]);
});
