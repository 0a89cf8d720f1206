import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphemesOf, wrap } from './wrap.ts';

const measure = (text) => graphemesOf(text).length;

test('a line breaks at a space, and inside a word only if that is too long', () => {
  expect(wrap('Click Save changes', 11, measure)).toEqual(['Click Save', 'changes']);
  expect(wrap('abcdefg', 3, measure)).toEqual(['abc', 'def', 'g']);
});

test('every line fits, and nothing but spaces is lost', () => {
  const text = fc.string({ unit: fc.constantFrom('a', ' ', '/', '保', 'ש', '👩‍💻'), maxLength: 60 });
  fc.assert(
    fc.property(text, fc.integer({ min: 1, max: 12 }), (paragraph, room) => {
      const lines = wrap(paragraph, room, measure);
      expect(Math.max(...lines.map(measure))).toBeLessThanOrEqual(room);
      expect(lines.join('').replaceAll(' ', '')).toBe(paragraph.replaceAll(' ', ''));
    }),
    { seed: 1 },
  );
});
