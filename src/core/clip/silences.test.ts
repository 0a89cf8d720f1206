import { expect, test } from 'vitest';
import { findSilences, LEVEL_SECONDS } from './silences.ts';

const levels = (...parts) =>
  parts.flatMap(([level, seconds]) => Array(Math.round(seconds / LEVEL_SECONDS)).fill(level));

test.each([
  ['a quiet room', 0.2, 0.0005],
  ['a noisy room', 0.2, 0.02],
  ['a faint microphone', 0.002, 0],
])('in %s, long pauses are found and short ones stay', (_, voice, noise) => {
  const sound = levels(
    [noise, 2],
    [voice, 1],
    [noise, 0.5],
    [voice / 3, 1.5],
    [noise, 3],
    [voice, 1],
    [noise, 1],
  );
  expect(findSilences(sound)).toEqual([
    { start: 0, end: 1.75 },
    { start: 5.25, end: 7.75 },
    { start: 9.25, end: 10 },
  ]);
});

test('steady sound, pure silence and no sound give no cuts', () => {
  expect([levels([0.1, 5]), levels([0, 5]), []].flatMap(findSilences)).toEqual([]);
});
