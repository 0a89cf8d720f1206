import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keepHidden } from '../agent/keep-hidden.ts';
import { keptSeconds, newCapture } from '../capture/capture.ts';
import { readCapture } from '../capture/read-capture.ts';
import { exposureOf, hidesMore } from '../redaction/exposure.ts';
import { redact } from '../redaction/view.ts';
import { exportedTime, nearestKeptTime, sourceTime } from './clip-time.ts';

const pageText = { fragments: [], elements: [], unread: [] };
const clip = (cuts, speed = 1) => ({
  ...newCapture('a', { id: 'a', width: 10, height: 10, scale: 1 }, { title: 'Demo', url: '' }),
  kind: 'clip',
  clip: { duration: 10, hasSound: true },
  trim: { start: 1, end: 9, isMuted: false, cuts, speed },
});
const tenths = (max) => fc.integer({ min: 0, max }).map((count) => count / 10);
const cutList = fc.array(
  fc.tuple(tenths(100), tenths(15)).map(([start, length]) => ({ start, end: start + length })),
  { maxLength: 5 },
);

test('no moment of an export comes from a cut, and the two clocks agree', () => {
  fc.assert(
    fc.property(cutList, fc.constantFrom(0.5, 1, 3), tenths(100), (cuts, speed, moment) => {
      const capture = clip(cuts, speed);
      const seconds = (keptSeconds(capture) * moment) / 10.1;
      for (const source of [sourceTime(capture, seconds), nearestKeptTime(capture, moment)])
        expect(
          source < 1 || source >= 9 || cuts.some(({ start, end }) => start <= source && source < end),
        ).toBe(false);
      expect(exportedTime(capture, sourceTime(capture, seconds))).toBeCloseTo(seconds, 9);
    }),
    { seed: 1 },
  );
});

test('the transcript follows cuts and speed, and withholds a line that a cut falls in', () => {
  const lines = [
    { start: 1, end: 2, text: 'one' },
    { start: 3, end: 4, text: 'two' },
    { start: 4.5, end: 6, text: 'three' },
    { start: 7, end: 8, text: 'four' },
  ];
  const capture = clip([{ start: 2.5, end: 5 }], 2);
  expect(redact({ capture, pageText, transcript: { lines, heardUntil: 10 } }).transcript).toMatchObject([
    { start: 0, end: 0.5, text: 'one' },
    { start: 1.75, end: 2.25, text: 'four' },
  ]);
});

test('a new cut hides more and a new speed does not, and a sent copy keeps its cuts', () => {
  const [whole, cut] = [clip([]), clip([{ start: 3, end: 4 }])];
  const hides = (now, before) => hidesMore(exposureOf(now, pageText), exposureOf(before, pageText));
  expect([hides(cut, whole), hides(whole, cut), hides(clip([], 2), whole)]).toEqual([true, false, false]);
  expect(keptSeconds(keepHidden(whole, cut))).toBe(7);
});

test('a record keeps its cuts, and one with an impossible speed is refused', () => {
  const capture = clip([{ start: 3, end: 4 }], 2);
  expect(readCapture(capture).trim).toEqual(capture.trim);
  expect(() => readCapture(clip([], 0))).toThrow('damaged');
});
