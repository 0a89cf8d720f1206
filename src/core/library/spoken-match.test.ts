import { expect, test } from 'vitest';
import { lineMatching } from './spoken-match.ts';

test('a search leads to the first line that has the most of its words', () => {
  const lines = ['Alpha comes first.', 'Charlie ends it.', 'Charlie ends it again.'].map((text) => ({
    text,
  }));
  expect(lineMatching(lines, ['alpha', 'charl', 'ends'])).toBe(lines[1]);
  expect(lineMatching(lines, ['delta'])).toBeUndefined();
});
