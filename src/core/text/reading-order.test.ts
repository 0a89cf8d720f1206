import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encloses, intersection, shift } from '../geometry/geometry.ts';
import { joinFragments } from './page-text.ts';
import { stitchFragments } from './reading-order.ts';
import { withGuesses } from './transform.ts';

/** A sidebar and an article, each of 12 lines of 3 words. */
const WORDS = [0, 200].flatMap((left, column) =>
  Array.from({ length: 36 }, (_, index) => ({
    text: `w${column}-${index}`,
    lead: index % 3 > 0 ? ' ' : index > 0 ? '\n' : '\n\n',
    documentPosition: `${column}${String(index).padStart(2, '0')}`,
    ...{ x: left + 60 * (index % 3), y: 20 * Math.floor(index / 3), width: 50, height: 18 },
  })),
);

function shoot(tile, overlap) {
  const screen = {
    x: tile.x - overlap,
    y: tile.y - 30,
    width: tile.width + overlap,
    height: tile.height + 30,
  };
  const fragments = WORDS.flatMap((word) => {
    const shown = intersection(word, screen);
    if (!shown) return [];
    const shownShare = shown.height === word.height ? shown.width / word.width : undefined;
    const cut = encloses(screen, word) ? {} : { isCut: true, shownShare };
    return shift({ ...word, ...shown, ...cut }, -screen.x, -screen.y);
  });
  return { fragments, tile: { from: shift(tile, -screen.x, -screen.y), to: tile } };
}

test('wherever the joins fall, each word comes once, whole and in order', () => {
  const between = (min, max) => fc.integer({ min, max });
  fc.assert(
    fc.property(between(70, 400), between(40, 260), between(2, 80), (width, height, overlap) => {
      const shots = [];
      for (let y = 0; y < 250; y += height)
        for (let x = 0; x < 400; x += width) shots.push(shoot({ x, y, width, height }, overlap));
      const fragments = stitchFragments(shots);
      expect(joinFragments(fragments.filter(({ isCut }) => !isCut))).toBe(joinFragments(WORDS));
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('a list that reuses its rows keeps the order of the shots', () => {
  const from = { x: 0, y: 0, width: 100, height: 50 };
  const shots = [
    ['a', 'b'],
    ['c', 'd'],
  ].map((rows, shot) => ({
    fragments: rows.map((text, row) => ({ ...WORDS[3 * row], text })),
    tile: { from, to: { x: 0, y: 50 * shot } },
  }));
  expect(stitchFragments(shots).map(({ text }) => text)).toEqual(['a', 'b', 'c', 'd']);
});

test('the text of a picture in the article does not land in the sidebar', () => {
  const area = { x: 220, y: 98, width: 100, height: 2 };
  const read = withGuesses({ fragments: WORDS, unread: [area] }, area, [
    { ...area, text: 'chart', lead: '\n' },
  ]);
  expect(joinFragments(read.fragments)).toContain('w1-14\nchart\nw1-15');
});
