import { expect, test } from 'vitest';
import { parseCustomPatterns } from './custom-patterns.ts';
import { maskSecrets } from './mask.ts';

test.each([
  ['GET /a?token=Tq8vLm2xRw&page=2 200', 'GET /a?token=[password or token]&page=2 200'],
  ['ada@example.com: 415-555-0132 x204\nok', '[email address]: [phone number]\nok'],
  ['Passwort: hN4kPz7cYd', 'Passwort: [password or token]'],
  ['Falcon built in 1.2 s', '[hidden] built in 1.2 s'],
  ['', ''],
])('%j is masked as %j', (text, masked) => {
  expect(maskSecrets(text, parseCustomPatterns('Falcon'))).toBe(masked);
});
