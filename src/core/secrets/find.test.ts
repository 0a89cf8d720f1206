import fc from 'fast-check';
import { expect, test } from 'vitest';
import { makeSecretSet } from '../../../tests/fixtures/secret-set.ts';
import { parseCustomPatterns } from './custom-patterns.ts';
import { findSecrets } from './find.ts';
import { summarise } from './rule.ts';

const found = (text, own = '') =>
  findSecrets(text, parseCustomPatterns(own)).map(({ start, end }) => text.slice(start, end));

test('each made-up secret is found whole, and no decoy at all', () => {
  for (const { kind, before, value, after } of makeSecretSet(20, 1)) {
    expect(found(before + value + after), before + value).toEqual(kind ? [value] : []);
  }
});

test.each([
  ['passphrase: correct horse battery staple', 'correct horse battery staple'],
  ['Password\thunter2!', 'hunter2!'],
  ['API token\n550e8400-e29b-41d4-a716-446655440000', '550e8400-e29b-41d4-a716-446655440000'],
  ['GET /cb?access_token=abc123def&state=open', 'abc123def'],
  ["{ password: 'two words', user: 'a' }", 'two words'],
  ['<db><password>xmlPass</password></db>', 'xmlPass'],
  [String.raw`"body": "{\"password\":\"inner\"}"`, 'inner'],
  ['Cookie: theme=dark; sessionid=8f3kd92jfk20dk3l; a=b', '8f3kd92jfk20dk3l'],
  ['SESSION_KEY=Zm9vYmFy', 'Zm9vYmFy'],
  ['mysql -u root -pR00t shop', 'R00t'],
  ['CVC\t737', '737'],
  ['password=swordfish', 'swordfish'],
  ['sshpass -p letmein ssh -p 2222 host', 'letmein'],
  ['docker login -u ci -p letmein registry', 'letmein'],
  ['mysql --password s3cr3tpw shop', 's3cr3tpw'],
  ['redis://:p@ss@cache:6379', ':p@ss'],
  ['curl -u admin:letmein https://example.com', 'admin:letmein'],
  ['2026 4242 4242 4242 4242 12/28', '4242 4242 4242 4242'],
  ['4242\t4242\t4242\t4242', '4242 4242 4242 4242'.replaceAll(' ', '\t')],
  ['BE68 5390 0754 7034 EUR', 'BE68 5390 0754 7034'],
  ['+49 30 901820\n2026', '+49 30 901820'],
  ['Phone: 4155550132', '4155550132'],
  ['415\u2011555\u20110132.', '415\u2011555\u20110132'],
  ['ssh root@10.0.0.5.', '10.0.0.5'],
  ['écrire à société@exemple.fr.', 'société@exemple.fr'],
])('in %j', (text, secret) => expect(found(text)).toEqual([secret]));

test.each([
  'Password: must be at least 8 characters',
  'Forgot your password? Reset it here',
  'Password\nRemember me',
  'Password: ••••••••',
  'token = getToken(user)',
  'token_type=Bearer',
  'mysql --port 3306 -P3306 -p shop',
  "SyntaxError: Unexpected token: 'export'",
  'Bearer authentication is required',
  'version 1.2.3.4 and v10.0.0.1, on 127.0.0.1:3000',
  '12:30:45 std::vector 1.2.3 5.6.7.8.9',
  '4242 4242 4242 4241',
  'git@github.com:team/app.git',
  '01.02.2026 10 000 000',
  '+120 -45 lines, +1,204.50',
])('nothing in %j', (text) => expect(found(text)).toEqual([]));

test('own words match in any case and over a line’s end, and patterns as they are written', () => {
  expect(
    found('project\nFALCON, CUST-123456, cust-1, a+b', ' Project Falcon \r\n/CUST-\\d+/\na+b\n/x*/'),
  ).toEqual(['project\nFALCON', 'CUST-123456', 'a+b']);
});

test('a bad pattern is named and left out, and a runaway one ends', () => {
  expect(parseCustomPatterns('/(/\n/(?<=a)b/\n/(a{900}){900}/\nfine')).toMatchObject({
    patterns: { length: 1 },
    problems: { length: 3 },
  });
  expect(found(`${'a'.repeat(20_000)}!`, '/^(a+)+$/')).toEqual([]);
});

test('any text gives spans that are in order and apart', () => {
  const pieces = fc.constantFrom(
    'password',
    ':',
    '=',
    ' ',
    '\n',
    '@',
    '.',
    '4242',
    '+1',
    '"',
    'eyJ',
    'a1B2c3',
    '😀',
    '://',
  );
  fc.assert(
    fc.property(fc.string({ unit: pieces, size: 'medium' }), (text) => {
      const edges = findSecrets(text, parseCustomPatterns('')).flatMap(({ start, end }) => [start, end]);
      expect([...edges, text.length]).toEqual([...edges, text.length].sort((a, b) => a - b));
    }),
  );
});

test('a summary counts by kind', () => {
  expect(summarise([{ kind: 'email' }, { kind: 'apiKey' }, { kind: 'email' }])).toBe(
    '2 email addresses and 1 API key',
  );
});
