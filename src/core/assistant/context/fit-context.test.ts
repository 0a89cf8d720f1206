import fc from 'fast-check';
import { expect, test } from 'vitest';
import { estimateTokens } from '../tokens.ts';
import { contextText } from './context.ts';
import { fitContext } from './fit-context.ts';

const marks = [{ kind: 'arrow', colour: 'red', box: [1, 2, 3, 4], over: 'Pay now' }];
const parse = (text) => JSON.parse(text.replace(/^.*\n/, ''));

test('facts fit their room, stay JSON, and name what they lost', () => {
  const texts = fc.string({ unit: 'grapheme', size: 'large' });
  fc.assert(
    fc.property(texts, texts, fc.integer({ min: 0, max: 1500 }), (text, title, tokens) => {
      const context = { page: { title, browser: 'Chrome' }, marks, text };
      const fitted = fitContext(context, tokens);
      expect(estimateTokens(fitted.text)).toBeLessThanOrEqual(tokens);
      expect(fitted.leftOut.length === 0).toBe(fitted.text === contextText(context));
      if (fitted.text) expect((parse(fitted.text).text ?? '').isWellFormed()).toBe(true);
    }),
  );
});

test('the end of the text goes before the marks do', () => {
  const { text, leftOut } = fitContext({ marks, text: `First ${'word '.repeat(5000)}` }, 500);
  expect(parse(text)).toEqual({
    marks,
    text: expect.stringMatching(/^First word.*\n\[the rest is left out\]$/),
  });
  expect(leftOut).toEqual([expect.stringMatching(/^the visible text after its first 1,\d{3} characters$/)]);
});
