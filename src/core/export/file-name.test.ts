import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileName, typedStem } from './file-name.ts';

const createdAt = new Date(2026, 5, 8, 9, 3, 0).getTime();
const named = (template, title = '', url = '') =>
  fileName({ createdAt, publicOrigin: { title, url } }, 'png', template);

test.each([
  [undefined, 'Inbox', '', 'screenshot-2026-06-08-09-03-00.png'],
  ['{host} {Title}', 'Q3: a/b?', 'https://me:pw@example.com:8080/x?y', 'example.com Q3- a-b.png'],
  ['{host}-{date}', '', '', '2026-06-08.png'],
  ['{title}', ' ... ', '', 'screenshot-2026-06-08-09-03-00.png'],
  ['{title}', '{date} $&', '', '{date} $&.png'],
  ['{title}.png', 'photo.JPG', '', 'photo.png'],
  ['{title}', 'nul.tar', '', '_nul.tar.png'],
  ['{title}', 'bill\u202Efdp.exe', '', 'billfdp.exe.png'],
  ['{unknown}', '', '', '{unknown}.png'],
])('the template %s with the title "%s"', (template, title, url, wanted) => {
  expect(named(template, title, url)).toBe(wanted);
});

test('a long title is cut between graphemes, and leaves room for the date', () => {
  for (const grapheme of ['🇯🇵', '👍🏽', 'q̣̇', '語']) {
    expect(named('{title} {date}', `a${grapheme.repeat(300)}`)).toMatch(
      new RegExp(`^a(${grapheme.normalize()})+ 2026-06-08\\.png$`),
    );
  }
});

test('any title, template or typed name gives a name that every system accepts', () => {
  const awkward = fc.constantFrom(
    ...'. -~/\\:*?"<>|\0\n\u0085\u00a0\u200d\u202e\ufffe',
    '\ud800',
    'CON',
    'lpt1',
    'COM²',
    '{title}',
    '語'.repeat(59),
  );
  const anyText = fc
    .array(fc.oneof(awkward, awkward, fc.string({ unit: 'binary' })), { maxLength: 6 })
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(anyText, anyText, (template, title) => {
      for (const name of [
        named(template, title),
        named('{title}', title),
        `${typedStem(title) || 'empty'}.png`,
      ]) {
        expect(name).not.toMatch(/["*/:<>?\\|~\p{Cc}\p{Cf}\p{Cs}\p{NChar}]|^[\s.]|[\s.]\.png$/u);
        expect(name.split('.')[0].trim()).not.toMatch(/^(con|prn|aux|nul|(com|lpt)[\d¹²³])$/i);
        expect(Buffer.byteLength(`${name} (100).crdownload`)).toBeLessThanOrEqual(255);
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});
