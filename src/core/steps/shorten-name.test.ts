import { expect, test } from 'vitest';
import { shortenName } from './shorten-name.ts';

test('no cut leaves a piece of an address or of a number in groups', () => {
  const name = 'Email billing@example.com Phone +1 415 555 0132 Card 4242 4242 4242 4242 Order';
  for (let length = 6; length < name.length; length++) {
    expect(shortenName(name, length)).toMatch(/(Email|billing@example\.com|Phone|Card)…$/);
  }
});
