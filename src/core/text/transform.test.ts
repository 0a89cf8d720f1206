import { expect, test } from 'vitest';
import { joinFragments } from './page-text.ts';
import { cutToLimit, stitchPageText } from './transform.ts';

const part = (text, x, y, lead) => ({ text, x, y, width: 10 * text.length, height: 20, lead });

test('a line on a seam appears once, and a picture over two screens is one area', () => {
  const picture = { x: 0, y: 0, width: 50, height: 100 };
  const cut = { ...part('seam', 0, 90, '\n'), height: 10, isCut: true };
  const { fragments, unread } = stitchPageText([
    {
      pageText: { fragments: [part('top', 0, 70, '\n'), cut], unread: [picture] },
      tile: { from: { ...picture, width: 200 }, to: { x: 0, y: 0 } },
    },
    {
      pageText: { fragments: [part('top', 0, 0, '\n'), part('seam', 0, 20, '\n')], unread: [picture] },
      tile: { from: { x: 0, y: 30, width: 200, height: 70 }, to: { x: 0, y: 100 } },
    },
  ]);
  expect([joinFragments(fragments), fragments[1].y, unread]).toEqual([
    'top\nseam',
    90,
    [{ ...picture, height: 170 }],
  ]);
});

test('the limit is 200,000 words', () => {
  const words = (length) => ({ fragments: Array(length).fill(part('a', 0, 0, ' ')), unread: [] });
  expect([cutToLimit(words(200_000)), cutToLimit(words(200_001)).fragments.length]).toEqual([
    undefined,
    200_000,
  ]);
});
