import { expect, test } from 'vitest';
import { findColumnSecrets } from './columns.ts';

const cellsOf = (rows) =>
  rows.flatMap((row, line) =>
    row.flatMap((text, column) =>
      text ? { text, x: 100 * column, y: 20 * line, width: 80, height: 20, lead: column ? '\t' : '\n' } : [],
    ),
  );

test('values under a secret’s heading are found, as far as the table goes', () => {
  const cells = cellsOf([
    ['User', 'Team', 'Password', 'Build'],
    ['alice99', 'red', 'Tr0ub4dor', 'build42'],
    ['bob1234', '', 'Wint3r!', 'build43'],
    ['carol77', 'blue', 'expired', 'build44'],
    ['Orders'],
    ['first', 'open', 'AB12345', 'paid'],
  ]);
  expect(findColumnSecrets(cells).map(({ start }) => cells[start].text)).toEqual(['Tr0ub4dor', 'Wint3r!']);
});
