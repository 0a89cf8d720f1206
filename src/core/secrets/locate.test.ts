import { expect, test } from 'vitest';
import { parseCustomPatterns } from './custom-patterns.ts';
import { meaningOf } from './labels.ts';
import { locateSecrets } from './locate.ts';
import { phrasesOf, textOf } from './phrases.ts';
import { WordIndex, wordAt } from './word-index.ts';

/** Lays out rows of cells, which `|` separates, as OCR would give them. */
const fragmentsOf = (rows) =>
  rows.flatMap((row, line) =>
    row.split('|').flatMap((cell, column) =>
      [...cell.matchAll(/\S+/g)].map(({ 0: text, index }) => ({
        text,
        x: 300 * column + 7 * index,
        y: 26 * line,
        width: 7 * text.length,
        height: 18,
        lead: index ? ' ' : column ? '\t' : '\n',
        isGuessed: true,
      })),
    ),
  );
const found = (rows, kinds) =>
  locateSecrets(fragmentsOf(rows), parseCustomPatterns(''), kinds).map(
    ({ kind, fragments }) => `${kind} ${textOf(fragments)}`,
  );

test.each([
  [
    'name',
    "Customer's name|Nom du client|Vor- und Nachname|Nombre y apellidos|Cognome *|氏名|고객명|firstName",
  ],
  ['address', 'Billing address|Lieferanschrift|Adresse de livraison|Endereço|ご住所|收货地址|Address line 1'],
  ['birthDate', 'D.O.B.|Date of birth (DD/MM/YYYY)|Geburtsdatum:|Data di nascita|생년월일'],
  [
    'password',
    'Temporary password|Kennwort|Mot de passe|Contraseña|Contrasefia|Senha|パスワード|密码|비밀번호',
  ],
  ['phone', 'Mobile phone|Telefonnummer|Tél.|Cellulare|電話番号|手机号码|휴대폰 번호'],
])('labels of a %s are known in each language', (meaning, labels) => {
  for (const label of labels.split('|')) expect(meaningOf(label), label).toBe(meaning);
});

test.each([
  'Product name',
  'File name',
  'Dateiname',
  'Nom du produit',
  '商品名',
  'Company name',
  'Username',
  'IP address',
  'Email address',
  'Password changed',
])('%s labels nothing private', (label) =>
  expect([undefined, 'other', 'aboutPeople', 'aboutThings']).toContain(meaningOf(label)),
);

test('a column goes on past a wrapped cell and an empty one, and ends with its table', () => {
  expect(
    found([
      'User|Passwort|Note',
      'build|Tq8vLm2xRw|Nightly',
      'stage|hN4kPz7cYd|Shared with',
      '||the test team',
      'test||Unused',
      'old|expired|Unused',
      'demo|WbsJfeKa|Read only',
      'Order|Reference|Status',
      'first|AB12345|paid',
    ]),
  ).toEqual(['password Tq8vLm2xRw', 'password hN4kPz7cYd', 'password WbsJfeKa']);
});

test('a name is found again in prose, but not in a company, and each personal kind can be left out', () => {
  const rows = [
    'Name|Ada Quill',
    'Born|3 May 1980',
    'Phone|5550 1234 x88',
    'Thanks, Ada! We billed Quill Inc today.',
  ];
  expect(found(rows)).toEqual(['name Ada Quill', 'birthDate 3 May 1980', 'phone 5550 1234 x88', 'name Ada!']);
  expect(found(rows, [])).toEqual(['phone 5550 1234 x88']);
});

test('cells stay apart in a row that OCR made as tall as its wrapped cell', () => {
  const row = fragmentsOf(['stage|hN4kPz7cYd']).map((cell, column) => ({
    ...cell,
    x: 60 * column,
    height: 41,
  }));
  expect(phrasesOf(row).map(({ text }) => text)).toEqual(['stage', 'hN4kPz7cYd']);
});

test('products and files are no persons', () => {
  expect(found(['Name|Price', 'Rustic Steel Chair|12.00', 'Small Wooden Table|80.00'])).toEqual([]);
  expect(found(['Name|Status', 'Annual Report.pdf|Shared', 'notes.txt|Shared'])).toEqual([]);
});

test('OCR’s misread IPv6 addresses, wrapped tokens and broken JWTs are found whole', () => {
  expect(found(['from 2a0l:4f8: c17:b8fO:9d2e:77aa:1:fe3c at 12:30:45'])).toEqual([
    'ip 2a0l:4f8: c17:b8fO:9d2e:77aa:1:fe3c',
  ]);
  const jwt = [
    'ey]hbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9. eyJzdWIiOiIxMjM0NTY3ODkwIn0',
    'SflKxwRJSMeKKF2QT4fwpMeJf36POk6yJVadQssw5cSflKxwRJSMeKKF2QT4fwpM',
    'xkqw',
  ];
  expect(found([...jwt, 'Expires in one hour'])).toEqual([`jwt ${jwt.join(' ')}`]);
});

test('a picked word is found whole, in any case', () => {
  const fragments = fragmentsOf(['Ask (Falcon), FALCON or Falconer']);
  const word = wordAt(fragments, { x: 50, y: 9 });
  expect(new WordIndex(fragments).find(word).map(({ text }) => text)).toEqual(['Falcon', 'FALCON']);
});
