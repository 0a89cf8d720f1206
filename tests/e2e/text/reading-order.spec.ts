import { expect, test } from '../../support/test.ts';
import { captureVisible, copiedText } from '../../support/user/basics.ts';

const numbered = (label, length) => Array.from({ length }, (_, index) => `${label} ${index + 1}`);
const linesOf = (text) => text.split(/[\t\n]+/);

test('a full page is read column by column, with each line once', async ({ app, site }) => {
  const [links, story] = [numbered('Link', 40), numbered('The story goes on in line', 70)];
  const page = await app.open(
    site.add(`<!doctype html><body style="margin: 0; font: 16px/23px sans-serif"><div style="display: flex">
      <nav style="width: 300px"><p>${links.join('<p>')}</nav><article>${story.join('<br>')}</article></div>
      <footer>The end</footer>`),
  );
  const text = await copiedText(app, await captureVisible(app, page, 'f'));
  expect(linesOf(text)).toEqual([...links, ...story, 'The end']);
});

test('lines that run across a sideways join stay whole', async ({ app, site }) => {
  const rows = numbered('row', 8).map((row, index) =>
    `${'x'.repeat(index + 1)} ${numbered(row, 22).join(' straddling ')}`.slice(0, 210).trim(),
  );
  const page = await app.open(
    site.add(`<!doctype html><pre style="font-size: 16px">${rows.join('\n')}</pre>`),
  );
  expect(linesOf(await copiedText(app, await captureVisible(app, page, 'f')))).toEqual(rows);
});
