import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clamp, encloses, overlaps, rectOfSize } from '../geometry/geometry.ts';
import { sizeProblem } from '../limits.ts';
import { cutTile, layOutSurround, maxContentSize } from './stitch.ts';

const between = (min, max) => fc.integer({ min, max });
const size = (min, max) => fc.record({ width: between(min, max), height: between(min, max) });
const pages = fc.record({
  scale: fc.constantFrom(0.9, 1, 1.1, 1.25, 1.5, 1.875, 2.25),
  shown: size(200, 900),
  more: size(0, 2500),
  before: size(0, 80),
  after: size(0, 80),
  foot: between(0, 80),
  overlap: between(3, 40),
  isRightToLeft: fc.boolean(),
});

/** A browser that can scroll only to whole CSS pixels, which lie between device pixels. */
function viewAt({ scale, shown, more, before, after, foot, overlap, isRightToLeft }, cursor) {
  const scrolled = (wanted, most) =>
    clamp(Math.round(Math.floor((wanted - overlap) / scale) * scale), 0, most);
  const sum = (...sizes) => ({
    width: sizes.reduce((all, { width }) => all + width, 0),
    height: sizes.reduce((all, { height }) => all + height, 0),
  });
  return {
    window: sum(before, shown, after),
    port: { x: before.width, y: before.height, ...shown },
    content: sum(shown, more),
    offset: { x: scrolled(cursor.x, more.width), y: scrolled(cursor.y, more.height) },
    foot,
    isRightToLeft,
  };
}

test('every pixel of the image is painted once, from the place that shows it', () => {
  fc.assert(
    fc.property(pages, (page) => {
      let cursor = { x: 0, y: 0 };
      const first = viewAt(page, cursor);
      const { size, tiles, fillers } = layOutSurround(first, first.content);
      const painted = [
        ...tiles.map(({ from, to }) => ({ ...from, ...to })),
        ...fillers.map(({ gap }) => gap),
      ];
      while (cursor.y < first.content.height) {
        const view = viewAt(page, cursor);
        const { tile, next } = cutTile(view, cursor, maxContentSize(first));
        const left = page.isRightToLeft ? page.more.width - view.offset.x : view.offset.x;
        expect(encloses(view.port, tile.from)).toBe(true);
        expect(tile.to).toEqual({ x: tile.from.x + left, y: tile.from.y + view.offset.y });
        if (next.y === first.content.height) expect(tile.from.height).toBeGreaterThanOrEqual(page.foot);
        painted.push({ ...tile.from, ...tile.to });
        cursor = next;
      }
      expect(painted.every((rect) => encloses(rectOfSize(size), rect))).toBe(true);
      expect(painted.some((a, i) => painted.slice(0, i).some((b) => overlaps(a, b)))).toBe(false);
      expect(painted.reduce((all, { width, height }) => all + width * height, 0)).toBe(
        size.width * size.height,
      );
    }),
  );
});

test('the room keeps any page within the limits on an image', () => {
  fc.assert(
    fc.property(pages, size(0, 1_000_000), (page, more) => {
      const view = viewAt({ ...page, more }, { x: 0, y: 0 });
      const room = maxContentSize(view);
      expect(sizeProblem(layOutSurround(view, room).size)).toBeUndefined();
      expect(sizeProblem(layOutSurround(view, { ...room, height: room.height + 1 }).size)).toBeDefined();
    }),
  );
});

test('a view that has scrolled past the cursor gives no tile', () => {
  fc.assert(
    fc.property(pages, (page) => {
      const view = { ...viewAt(page, { x: 0, y: 0 }), offset: { x: 0, y: 1 } };
      expect(cutTile(view, { x: 0, y: 0 }, maxContentSize(view))).toBeUndefined();
    }),
  );
});
