import { expect, test } from 'vitest';
import { validateBaseUrl } from './keys.ts';

test.each([
  ['https://gateway.test/gemini/', 'key', 'https://gateway.test/gemini'],
  ['http://localhost:8080', 'key', 'http://localhost:8080'],
  ['http://[::1]:8080', 'key', 'http://[::1]:8080'],
  ['http://box.test:8080/v1', '', 'http://box.test:8080/v1'],
])('accepts %s', (typed, key, address) => {
  expect(validateBaseUrl(typed, 'address', key)).toBe(address);
});

test.each([
  ['localhost:8080', 'https:// or http://'],
  ['http://gateway.test', 'unencrypted'],
  ['http://localhost.gateway.test', 'unencrypted'],
  ['https://me:secret@gateway.test', 'password'],
])('refuses %s', (typed, message) => {
  expect(() => validateBaseUrl(typed, 'address', 'key')).toThrow(message);
});
