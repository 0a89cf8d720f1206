import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Capture, newCapture } from '../capture/capture.ts';
import { encloses, intersection, rectOfSize, shift } from '../geometry/geometry.ts';
import { exposureOf, hidesMore } from '../redaction/exposure.ts';
import { coveredBoxes } from '../shapes/blur.ts';
import { anchoredAt, shapesAt } from '../shapes/timing.ts';
import { unreadImage } from '../text/page-text.ts';
import { type LumaFrame, motionBetween } from './motion.ts';
import { ReadingPlan } from './reading-plan.ts';
import { timedBlurs } from './timed-blurs.ts';
import { Tracker } from './tracker.ts';

const SIZE = { width: 192, height: 240 };
/** On the page, before it scrolls. */
const SECRET = { x: 40, y: 400, width: 100, height: 14 };
const clip: Capture = {
  ...newCapture('a', { id: 'a', ...SIZE, scale: 1 }, { title: '', url: '' }),
  kind: 'clip',
  clip: { duration: 5, hasSound: false },
};

/** Lines of random blocks for letters. */
const PAGE = new Uint8Array(SIZE.width * 1200).map((_, index) => {
  const [x, y] = [index % SIZE.width, Math.floor(index / SIZE.width) - 200];
  const noise = Math.sin((x >> 1) * 12.9898 + (y >> 1) * 78.233) * 43758.5453;
  return (y + 200) % 20 < 14 && noise - Math.floor(noise) < 0.3 ? 20 : 240;
});

function frameAt(seconds: number, scroll: number): LumaFrame {
  const start = (scroll + 200) * SIZE.width;
  return { ...SIZE, seconds, luma: PAGE.subarray(start, start + SIZE.width * SIZE.height) };
}

/** Tracks the secret both ways from the frame at `seed`. A frame lasts a fifth of a second. */
function blurred(scrolls: readonly number[], seed: number): { capture: Capture; tracker: Tracker } {
  const frame = (index: number): LumaFrame => frameAt(index / 5, scrolls[index] ?? 0);
  const tracker = new Tracker(frame(seed), shift(SECRET, 0, -(scrolls[seed] ?? 0)));
  const step = (from: number, to: number): void =>
    tracker.step(frame(to), motionBetween(frame(from), frame(to)));
  for (let index = seed + 1; index < scrolls.length; index++) step(index - 1, index);
  tracker.reverse();
  for (let index = seed - 1; index >= 0; index--) step(index + 1, index);
  return { capture: { ...clip, shapes: timedBlurs(clip, tracker) }, tracker };
}

test('whatever shows of a tracked box is covered in every frame, however the page scrolls', () => {
  const steps = fc.array(fc.integer({ min: -80, max: 80 }), { minLength: 5, maxLength: 5 });
  const walk = (moves: number[]): number[] =>
    moves.map((_, index) => moves.slice(0, index + 1).reduce((sum, move) => sum + move, 300));
  fc.assert(
    fc.property(steps, steps, (before, after) => {
      const scrolls = [...walk(before).reverse(), 300, ...walk(after)];
      const { capture } = blurred(scrolls, before.length);
      for (const [index, scroll] of scrolls.entries()) {
        const shown = intersection(shift(SECRET, 0, -scroll), rectOfSize(SIZE));
        const boxes = coveredBoxes(shapesAt(capture, index / 5));
        expect(!shown || boxes.some((box) => encloses(box, shown)), `frame ${index}`).toBe(true);
      }
    }),
    { seed: 1, numRuns: 12 },
  );
});

test('a blur ends once its content has left, and is not added twice', () => {
  const { capture, tracker } = blurred([300, 370, 440, 510], 0);
  expect(shapesAt(capture, 1)).toEqual([]);
  expect(timedBlurs(capture, tracker)).toEqual([]);
});

test('anchoring a followed blur at another moment leaves it where it was', () => {
  const { capture } = blurred([300, 320, 350], 0);
  const anchored = { ...capture, shapes: capture.shapes.map((shape) => anchoredAt(shape, 0.4)) };
  expect(shapesAt(anchored, 0.2)).toEqual(shapesAt(capture, 0.2));
});

test('a timed blur that lasts longer hides more', () => {
  const { capture } = blurred([300, 370, 440], 0);
  const shapes = capture.shapes.map((shape) => ({ ...shape, timing: { ...shape.timing, start: 0, end: 4 } }));
  const exposure = (of: Capture) => exposureOf(of, unreadImage(SIZE));
  expect(hidesMore(exposure({ ...capture, shapes }), exposure(capture))).toBe(true);
  expect(hidesMore(exposure(capture), exposure(capture))).toBe(false);
});

test('after a scroll, only what came into view is read', () => {
  const plan = new ReadingPlan();
  expect(plan.takeUnread(frameAt(0, 0), 1)).toEqual([rectOfSize(SIZE)]);
  expect(plan.takeUnread(frameAt(1, 0), 1)).toEqual([]);
  const [band, ...others] = plan.takeUnread(frameAt(2, 40), 1);
  expect(others).toEqual([]);
  expect(band?.y).toBeGreaterThan(120);
  expect(band?.y).toBeLessThan(200);
});

/** The frame with each pixel changed. */
const altered = (frame: LumaFrame, change: (value: number, x: number, y: number) => number): LumaFrame => ({
  ...frame,
  luma: frame.luma.map((value, index) => change(value, index % SIZE.width, Math.floor(index / SIZE.width))),
});

test('the noise of a key frame is not read again, but one new letter in it is', () => {
  const plan = new ReadingPlan();
  const spaced = altered(frameAt(0, 0), (value, x) => (x < 100 ? value : 240));
  const noisy = altered(spaced, (value, x, y) =>
    x >= 100 || (x + 3 * y) % 7 ? value : value + (value > 128 ? -50 : 50),
  );
  expect(motionBetween(spaced, noisy).cells.length).toBeGreaterThan(50);
  plan.takeUnread(spaced, 1);
  expect(plan.takeUnread(noisy, 1)).toEqual([]);
  const typed = altered(noisy, (value, x, y) => (x >= 102 && x < 104 && y >= 120 && y < 132 ? 20 : value));
  expect(plan.takeUnread(typed, 1)).toHaveLength(1);
});

test('text that fades in by small steps is read', () => {
  const plan = new ReadingPlan();
  const faded = (step: number): LumaFrame =>
    altered(frameAt(step, 0), (value) => 240 - ((240 - value) * step) / 20);
  plan.takeUnread(faded(0), 1);
  expect([1, 2, 3, 4, 5].flatMap((step) => plan.takeUnread(faded(step), 1))).not.toEqual([]);
});

test('a blinking caret is read once', () => {
  const plan = new ReadingPlan();
  const off = altered(frameAt(0, 0), (value, x) => (x < 100 ? value : 240));
  const on = altered(off, (value, x, y) => (x === 104 && y >= 120 && y < 136 ? 0 : value));
  expect([off, on, off, on, off].map((frame) => plan.takeUnread(frame, 1).length)).toEqual([1, 1, 0, 0, 0]);
});
