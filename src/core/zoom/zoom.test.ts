import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newCapture } from '../capture/capture.ts';
import { contains, encloses, grow } from '../geometry/geometry.ts';
import { zoomFrom, zoomsAtClicks } from './propose.ts';
import { zoomedView } from './zoom.ts';

const FRAME = { x: 0, y: 0, width: 1600, height: 900 };
const clip = (clicks = [], more = {}) => ({
  ...newCapture('a', { id: 'a', width: 1600, height: 900, scale: 1 }, { title: '', url: '' }),
  kind: 'clip',
  clip: { duration: 30, hasSound: false, clicks },
  ...more,
});
const quarter = (x, y) => ({ x, y, width: 800, height: 450 });

test('a zoom eases in, holds, pans to one that it touches, and eases out', () => {
  const zooms = [
    { id: 'a', start: 2, end: 4, area: quarter(0, 0) },
    { id: 'b', start: 4, end: 6, area: quarter(800, 450) },
  ];
  const at = (seconds) => zoomedView(clip([], { zooms }), seconds);
  expect([1.9, 2, 3, 3.99, 4.25, 5, 6].map(at)).toEqual([
    undefined,
    FRAME,
    quarter(0, 0),
    quarter(0, 0),
    quarter(400, 225),
    quarter(800, 450),
    undefined,
  ]);
  expect([at(2.25).width, at(5.75).width]).toEqual([1200, 1200]);
});

test('a zoom never looks outside the crop, and keeps its proportions', () => {
  const crop = { x: 600, y: 100, width: 400, height: 400 };
  const zooms = [{ id: 'a', start: 0, end: 9, area: { x: 0, y: 0, width: 200, height: 10 } }];
  expect(zoomedView(clip([], { zooms, crop }), 3)).toEqual({ x: 600, y: 100, width: 200, height: 200 });
});

test('clicks close in time and place share a zoom, and those that are cut get none', () => {
  const clicks = [2, 3, 12, 20].map((seconds) => ({ x: 100 + seconds, y: 100, seconds }));
  const trim = { start: 0, end: 30, isMuted: false, cuts: [{ start: 11, end: 13 }] };
  expect(zoomsAtClicks(clip(clicks, { trim }))).toMatchObject([
    { start: 1.2, end: 4.5, area: quarter(0, 0) },
    { start: 19.2, end: 21.5 },
  ]);
});

test('proposals hold every click, overlap nothing and are not made twice', () => {
  const click = fc.record({
    x: fc.integer({ min: 1, max: 1599 }),
    y: fc.integer({ min: 1, max: 899 }),
    seconds: fc.integer({ min: 0, max: 299 }).map((tenths) => tenths / 10),
  });
  const own = { id: 'own', start: 10.05, end: 10.55, area: FRAME };
  fc.assert(
    fc.property(fc.uniqueArray(click, { selector: ({ seconds }) => seconds, maxLength: 30 }), (clicks) => {
      const zooms = [own, ...zoomsAtClicks(clip(clicks, { zooms: [own] }))].sort((a, b) => a.start - b.start);
      for (const [index, { start }] of zooms.entries())
        expect(start).toBeGreaterThanOrEqual(zooms[index - 1]?.end ?? 0);
      const zoomed = clip(clicks, { zooms });
      for (const point of clicks) {
        const zoom = zooms.find(({ start, end }) => point.seconds >= start && point.seconds < end);
        expect(contains(zoom.area, point)).toBe(true);
        expect(encloses(grow(FRAME, 1e-6), zoomedView(zoomed, point.seconds))).toBe(true);
      }
      expect(zoomsAtClicks(zoomed)).toEqual([]);
    }),
    { seed: 1 },
  );
});

test('a new zoom stops at the next one, and begins earlier at the end of the clip', () => {
  const zoomed = clip([], { zooms: [{ id: 'a', start: 4, end: 6, area: FRAME }] });
  expect([2, 5, 30].map((seconds) => zoomFrom(zoomed, seconds))).toMatchObject([
    { start: 2, end: 4 },
    undefined,
    { start: 28.5, end: 30 },
  ]);
});
