import { expect, test } from 'vitest';
import { beginningsPattern, typedSecretsPattern, withSecrets } from './typed-secrets.ts';

const SECRET = 'bl"ue & Grün/7';
const masked = (text: string, ...secrets: string[]) => text.replace(typedSecretsPattern(secrets), '#');

test.each([
  SECRET,
  encodeURIComponent(SECRET),
  encodeURIComponent(encodeURIComponent(SECRET)),
  new URLSearchParams({ a: SECRET }).toString().slice(2),
  JSON.stringify(SECRET).slice(1, -1),
  'bl&quot;ue &amp; Gr\\u00fcn\\/7',
])('a typed secret is masked when it comes back as %s', (spelling) => {
  expect(masked(`got=${spelling};`, SECRET)).toBe('got=#;');
});

test.each(['a:', 'ab:', 'abc:'])('it is masked inside base64, after %s', (user) => {
  expect(masked(btoa(`${user}opensesame`), 'opensesame')).toMatch(/^.{0,6}#.{0,3}$/);
});

test('a card is masked however it is grouped, and a short code only where it stands alone', () => {
  expect(masked('4000123412341234 737 17370', '4000 1234 1234 1234', '737')).toBe('# # 17370');
});

test('typing leaves one secret, whose beginnings can still be found', () => {
  const secrets = withSecrets([], ['t', 'tu', 'tul', 'tuli', 'tulip', 'tulip9']);
  expect(secrets).toEqual(['tulip9']);
  expect('tuli tulip tulips'.replace(beginningsPattern(secrets), '#')).toBe('# # tulips');
});
