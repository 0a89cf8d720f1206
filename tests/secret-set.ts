// Made-up secrets and decoys, model-labelled. They are built at run time, so that no scanner finds a key in the repository.
import fc from 'fast-check';

const [LOWER, DIGITS] = ['abcdefghijklmnopqrstuvwxyz', '0123456789'];
const [UPPER, HEX] = [LOWER.toUpperCase(), '0123456789abcdef'];
const MIXED = LOWER + UPPER + DIGITS;

/** Each sample is `{ kind, before, value, after }`, where a decoy's kind is undefined. */
export function makeSecretSet(rounds, seed) {
  const dice = fc.sample(fc.noBias(fc.nat(1e6)), { seed, numRuns: 2500 * rounds });
  const pick = (choices) => choices[dice.pop() % choices.length];
  const some = (letters, length) => Array.from({ length }, () => pick(letters)).join('');
  const between = (least, most) => least + (dice.pop() % (most - least + 1));
  const inFours = (text, space) => text.match(/.{1,4}/g).join(space);
  const base64 = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

  function card(prefix, length) {
    const body = prefix + some(DIGITS, length - prefix.length - 1);
    const sum = [...body]
      .reverse()
      .reduce(
        (total, digit, place) => total + (place % 2 ? +digit : [0, 2, 4, 6, 8, 1, 3, 5, 7, 9][digit]),
        0,
      );
    return body + ((10 - (sum % 10)) % 10);
  }
  function iban(country, account) {
    const number = [...account, ...country, '0', '0'].map((letter) => Number.parseInt(letter, 36)).join('');
    return country + String(98n - (BigInt(number) % 97n)).padStart(2, '0') + account;
  }
  const mailbox = () => `${pick(['billing', 'ops.alerts', 'support+eu', 'qa_team'])}${between(1, 99)}`;
  const password = () => some(MIXED, 5) + pick('!#%*') + some(LOWER, 3) + between(10, 99);
  const pem = (edge) => `-----${edge} RSA PRIVATE${' KEY'}-----`;
  const uuid = () => [8, 4, 4, 4, 12].map((length) => some(HEX, length)).join('-');

  const round = () => [
    ['email', 'Contact ', `${mailbox()}@example.com`, ' for access.'],
    [undefined, 'commit ', some(HEX, 40)],
    ['email', 'Reply-To: <', `${mailbox()}@mail.example.co.uk`, '>'],
    ['phone', 'Call ', `+1 ${pick([415, 212, 312])} 555 01${some(DIGITS, 2)}`, ' after noon'],
    [undefined, 'Merged in ', some(HEX, 7), ' by the release bot'],
    ['phone', 'Front desk ', `(${pick([415, 646, 206])}) 555-01${some(DIGITS, 2)}`],
    ['phone', 'London office: ', pick([`+44 20 7946 0${some(DIGITS, 3)}`, `020 7946 0${some(DIGITS, 3)}`])],
    [undefined, 'Request id ', uuid()],
    ['card', 'Visa ', inFours(card('4', 16), pick([' ', '\u00a0', '\u2009', '-'])), ' expires soon'],
    ['card', 'Paid with ', card('55', 16)],
    [
      undefined,
      'Installed ',
      `${pick(['vite', 'preact', '@types/node'])}@${between(1, 20)}.${between(0, 9)}.${between(0, 30)}`,
    ],
    ['card', 'Amex ', card('37', 15).replace(/^(.{4})(.{6})/, '$1 $2 ')],
    ['iban', 'Pay to ', inFours(iban('DE', some(DIGITS, 18)), ' '), ' by Friday'],
    [
      undefined,
      'Due on ',
      pick([`2026-0${between(1, 9)}-${between(10, 28)}`, `0${between(1, 9)}/${between(10, 28)}/2026 14:30`]),
    ],
    ['iban', 'IBAN: ', iban('GB', `WEST${some(DIGITS, 14)}`)],
    ['ssn', 'SSN ', `${between(101, 665)}-${between(10, 99)}-${between(1000, 9999)}`],
    [
      undefined,
      'Total ',
      pick([`$${between(1, 9)},${some(DIGITS, 3)}.99`, `€ ${between(10, 99)} ${some(DIGITS, 3)},50`]),
    ],
    [
      'ip',
      'Connected to ',
      `${pick(['203.0.113', '10.24.7', '192.168.1'])}.${between(2, 250)}`,
      ' on port 443',
    ],
    ['ip', 'inet6 ', `2001:db8:${some(HEX, 4)}::${some(HEX, 3)}1`],
    [
      undefined,
      'Order ',
      pick([
        `#${between(1, 9)}${some(DIGITS, 9)}`,
        `112-${some(DIGITS, 7)}-${some(DIGITS, 7)}`,
        card('4', 16),
      ]),
    ],
    [
      'jwt',
      'Cookie: session=',
      [base64({ alg: 'HS256' }), base64({ sub: uuid(), iat: 1e9 }), some(MIXED, 43)].join('.'),
    ],
    ['bearer', 'Authorization: Bearer ', some(MIXED, 32)],
    [undefined, 'Agent Chrome/', `1${between(10, 56)}.0.0.0`, ' Safari'],
    ['credentials', 'postgres://', `app:${some(MIXED, 14)}`, '@db.internal:5432/shop'],
    ['password', 'Server=db;User Id=sa;Password=', password(), ';Encrypt=true'],
    [undefined, 'Logged at ', `17${some(DIGITS, 11)}`],
    ['password', 'DB_PASSWORD=', password()],
    ['password', '"client_secret": "', some(MIXED, 24), '",'],
    [undefined, 'function login(password: ', 'string', ') {'],
    ['password', 'The temporary password is ', password()],
    ['apiKey', 'Access key ID ', `AK${'IA'}${some(`${UPPER}234567`, 16)}`],
    [undefined, 'max_tokens: ', `${between(1000, 9000)}`],
    ['apiKey', 'aws_secret_access_key = ', some(`${MIXED}/+`, 40)],
    ['apiKey', 'Maps ', `AI${'za'}${some(`${MIXED}_-`, 35)}`],
    [undefined, 'background: url(', 'hero-banner@2x.png', ')'],
    ['apiKey', 'gh auth login ', `gh${'p_'}${some(MIXED, 36)}`],
    ['apiKey', 'Slack bot ', `xo${'xb'}-${some(DIGITS, 11)}-${some(DIGITS, 12)}-${some(MIXED, 24)}`],
    [undefined, 'Tracking ', `1Z${some(UPPER + DIGITS, 6)}${some(DIGITS, 10)}`],
    ['apiKey', 'Stripe ', `sk${'_live_'}${some(MIXED, 24)}`],
    ['apiKey', 'OpenAI ', `sk${'-proj-'}${some(`${MIXED}_-`, 64)}`],
    [undefined, 'const token = ', 'process.env.API_TOKEN', ';'],
    ['apiKey', 'Anthropic ', `sk${'-ant-'}api03-${some(`${MIXED}_-`, 93)}AA`],
    ['apiKey', 'Publish with ', `np${'m_'}${some(MIXED, 36)}`],
    [undefined, 'at render (', `src/components/InvoiceTable.tsx:${between(10, 400)}:17`, ')'],
    [
      'privateKey',
      '',
      [pem('BEGIN'), some(`${MIXED}+/`, 64), some(`${MIXED}+/`, 64), `${some(MIXED, 22)}==`, pem('END')].join(
        '\n',
      ),
    ],
  ];
  return Array.from({ length: rounds }, round)
    .flat()
    .map(([kind, before, value, after = '']) => ({ kind, before, value, after }));
}
