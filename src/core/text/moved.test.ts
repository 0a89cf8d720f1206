import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encloses, inset, overlaps } from '../geometry/geometry.ts';
import { withMovedAreasUnread } from './moved.ts';

const screen = { x: 0, y: 0, width: 500, height: 500 };
const side = (max) => fc.integer({ min: 4, max });
const rect = fc.record({ x: side(400), y: side(400), width: side(90), height: side(40) });

test('no word is kept where the page moved, and OCR gets the whole of each word that is dropped', () => {
  fc.assert(
    fc.property(fc.array(rect, { maxLength: 40 }), fc.array(rect, { minLength: 1 }), (boxes, moved) => {
      const words = boxes.map((box, index) => ({ ...box, text: `word${index}`, lead: ' ' }));
      const areas = moved.map((area) => ({ ...area, mayHoldText: true }));
      const { fragments, unread } = withMovedAreasUnread({ fragments: words, unread: [] }, areas, screen);
      const dropped = words.filter((word) => !fragments.some(({ text }) => text === word.text));
      for (const box of [...moved, ...dropped]) expect(unread.some((area) => encloses(area, box))).toBe(true);
      for (const word of fragments)
        expect(unread.some((area) => overlaps(area, inset(word, 0, word.height / 4)))).toBe(false);
    }),
    { seed: 1 },
  );
});

test('a spinner starts no OCR and costs only its own element', () => {
  const spinner = { x: 10, y: 10, width: 16, height: 16 };
  const fragments = [{ x: 26, y: 10, width: 60, height: 16, text: 'Loading', lead: '\n' }];
  const body = { ...screen, selector: 'body', styles: '' };
  const elements = [body, { ...spinner, selector: 'i', styles: '' }];
  expect(
    withMovedAreasUnread({ fragments, elements, unread: [] }, [{ ...spinner, mayHoldText: false }], screen),
  ).toEqual({ fragments, elements: [body], unread: [] });
});
