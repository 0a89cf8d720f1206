import { expect, test } from 'vitest';
import { matchesAll, searchWords } from './search-words.ts';

const words = searchWords('Café RÉSUMÉ_v2.pdf app.example.com 請求書の合計 Ошибка 한국어 🎉');

test.each(['cafe', 'Cafe\u0301', 'resum v2', 'example.com', '合計', 'ОШИБ', '한국', '🎉', '  '])(
  '%j matches',
  (query) => {
    expect(matchesAll(words, searchWords(query))).toBe(true);
  },
);

test.each(['cafes', 'cafe tea', '計画'])('%j does not', (query) => {
  expect(matchesAll(words, searchWords(query))).toBe(false);
});
