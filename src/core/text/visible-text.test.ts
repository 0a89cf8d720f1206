import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newCapture } from '../capture.ts';
import { encloses, inset, overlaps } from '../geometry.ts';
import { hiddenTerms } from './hidden-terms.ts';
import { burntReading, cutToLimit, stitchReadings } from './place.ts';
import { joinFragments, visibleText } from './visible-text.ts';

const part = (text, x, y, lead) => ({ text, x, y, width: 10 * text.length, height: 20, lead });
const blur = ({ x, y, width, height }) => ({
  kind: 'blur',
  points: [
    { x, y },
    { x: x + width, y: y + height },
  ],
});
const captureWith = (blurs, crop = null) => ({
  ...newCapture('a', { id: 'a', width: 200, height: 100, scale: 1 }, { title: 'Hunter2 is ok', url: '' }),
  crop,
  shapes: blurs.map(blur),
});
const reading = {
  fragments: [
    part('if', 0, 0, '\n'),
    part('hun', 20, 20, '\n  '),
    part('ter2', 50, 20),
    part('ok', 100, 20, ' '),
    part('end', 0, 40, '\n'),
  ],
  unread: [],
};

test('a word goes whole when a blur touches any part, and its line keeps its indentation', () => {
  expect(visibleText(captureWith([]), reading)).toBe('if\n  hunter2 ok\nend');
  expect(visibleText(captureWith([{ x: 88, y: 20, width: 2, height: 20 }]), reading)).toBe('if\n  ok\nend');
  expect(visibleText(captureWith([], { x: 0, y: 0, width: 70, height: 100 }), reading)).toBe('if\nend');
});

test('no text is given of a place that is blurred or cropped, also once the edits are permanent', () => {
  const [place, length] = [fc.nat(90), fc.integer({ min: 1, max: 110 })];
  const box = fc.record({ x: place, y: place, width: length, height: length });
  fc.assert(
    fc.property(fc.array(box, { maxLength: 3 }), fc.option(box), (blurs, crop) => {
      const capture = captureWith(blurs, crop);
      const texts =
        visibleText(capture, reading) +
        JSON.stringify(burntReading(capture, reading).fragments.map(({ text }) => text));
      for (const fragment of reading.fragments) {
        const letters = inset(fragment, 1, 3);
        if (blurs.some((cover) => overlaps(cover, letters)) || (crop && !encloses(crop, letters)))
          expect(texts).not.toContain(fragment.text);
      }
    }),
  );
});

test('a hidden word that the title repeats stays known as hidden once the edits are permanent, and no other', () => {
  const burnt = burntReading(captureWith([{ x: 0, y: 22, width: 60, height: 40 }]), reading);
  expect([...hiddenTerms(burnt.fragments, burnt)]).toEqual(['hunter2', 'hunter']);
});

test('a line on a seam appears once, and a picture over two screens is one area', () => {
  const picture = { x: 0, y: 0, width: 50, height: 100 };
  const cut = { ...part('seam', 0, 90, '\n'), height: 10, isCut: true };
  const { fragments, unread } = stitchReadings([
    {
      reading: { fragments: [part('top', 0, 70, '\n'), cut], unread: [picture] },
      tile: { from: { ...picture, width: 200 }, to: { x: 0, y: 0 } },
    },
    {
      reading: { fragments: [part('top', 0, 0, '\n'), part('seam', 0, 20, '\n')], unread: [picture] },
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
