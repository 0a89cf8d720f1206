import { expect, test } from 'vitest';
import { maskOverlapping, typedSecretsPattern, withSecrets } from './typed-secrets.ts';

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
  expect('tuli tulip tulips'.replace(typedSecretsPattern(secrets, { withBeginnings: true }), '#')).toBe(
    '# # tulips',
  );
});

test.each([
  '482 913',
  '482\u00a0913',
  '482%C2%A0913',
  '4", "8", "2", "9", "1", "3',
  '4&d2=8&d3=2&d4=9&d5=1&d6=3',
  '4","b":"8","c":"2","d":"9","e":"1","f":"3',
])('a code is masked when it comes back as %s', (spelling) =>
  expect(masked(`got=${spelling};`, '482913')).toBe('got=#;'),
);

test('a number that the page regroups while it is typed is one secret, and no group of it is left', () => {
  const secrets = withSecrets([], ['491', '4916', '49167', '4916 73', '4916 738']);
  expect(secrets).toEqual(['4916 738']);
  const pattern = typedSecretsPattern(['4916', '4916738205647193'], { withBeginnings: true });
  expect('4916 7382 05;'.replace(pattern, '#')).toBe('#;');
});

test('a text that nearly repeats a secret many times is searched to its end', () => {
  expect(masked('a, a: '.repeat(2000), `${'a'.repeat(23)}b`)).not.toContain('#');
});

test('two copies of a half-typed number are both masked, whichever of its beginnings are known', () => {
  const card = '4916738205647193';
  const grouped = (length: number) => card.slice(0, length).replace(/(.{4})(?=.)/g, '$1 ');
  for (let known = 4; known <= card.length; known++) {
    const pattern = typedSecretsPattern([grouped(known), grouped(card.length)], { withBeginnings: true });
    for (let typed = 4; typed <= card.length; typed++) {
      const logged = `typing ${grouped(typed)} ${card.slice(0, typed)}`;
      expect(maskOverlapping(logged, pattern, '#'), `${known} known of ${logged}`).not.toMatch(/\d{4}/);
    }
  }
});

test('masking keeps the text around a secret, also one that begins with an emoji', () => {
  expect(maskOverlapping('a 🔑secret b 🔑secret', typedSecretsPattern(['🔑secret']), '#')).toBe('a # b #');
});
