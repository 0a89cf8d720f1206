import { expect, test } from 'vitest';
import { namesSensitiveField } from './sensitive-names.ts';

test.each([
  'cardNumber',
  'card_2',
  'Enter the code:',
  '6-digit code',
  'MM / YY',
  'Numéro de carte',
  'Código de verificación',
])('%s names a sensitive field', (name) => expect(namesSensitiveField(name)).toBe(true));

test.each(['Postal code', 'Card title', 'Shipping', 'promoCode', ''])('"%s" does not', (name) =>
  expect(namesSensitiveField(name)).toBe(false),
);
