import { markedValues } from '../../fixtures/people-pages.ts';
import { inkLeft } from '../../support/ink.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  captureVisible,
  chooseFromMenu,
  exported,
  onPicture,
  openSettings,
} from '../../support/user/basics.ts';

const marked = (kind) => (text) => `<span data-kind="${kind}">${text}</span>`;
const [secret, birth, word, decoy] = ['secret', 'birth', 'word', 'decoy'].map(marked);
const PAGE = `<!doctype html><meta charset="utf-8"><body style="margin: 10px; font: 14px/22px sans-serif">
  <nav style="display: flex; gap: 40px"><a href="/">Home</a><a href="/">Contact</a><a href="/">${decoy('Press Kit')}</a></nav>
  <table style="border-spacing: 16px 6px">
    <tr><th>User<th>Password<th>Note
    <tr><td>build<td>${secret('Tq8vLm2xRw')}<td>${decoy('Nightly')}
    <tr><td>stage<td>${secret('hN4kPz7cYd')}<td>Shared with<br>${decoy('the test team')}
    <tr><td>demo<td>${secret('WbsJfeKa')}<td>${word('Falcon')} only
  </table>
  <table style="border-spacing: 16px 6px">
    <tr><th>Telefon<td>${secret('5550 1234 x88')}
    <tr><th>Geburtsdatum<td>${birth('3. Mai 1980')}
  </table>
  <p itemscope itemtype="https://schema.org/Person"><b itemprop="name">${secret('Ada Quill')}</b>
  <p itemscope itemtype="https://schema.org/Product"><b itemprop="name">${decoy('Steel Chair')}</b>
  <p><input data-kind="secret" autocomplete="shipping street-address" value="12 Elm Row">
  <p>We told ${secret('Ada Quill')} about ${word('FALCON')}, the ${decoy('Falconer')}.`;

test('labelled values are hidden as the settings say, and any word wherever it shows', async ({
  app,
  site,
}) => {
  await (await openSettings(app)).getByRole('checkbox', { name: 'Hide birth dates' }).uncheck();
  const page = await app.open(site.add(PAGE));
  const values = await markedValues(page);
  const editor = await captureVisible(app, page);
  const before = await exported(editor);
  async function expectCovered(...kinds) {
    const after = await exported(editor);
    expect(values.map(({ text, boxes }) => [text, inkLeft(before, after, boxes)])).toEqual(
      values.map(({ text, kind }) => [text, kinds.includes(kind) ? 0 : 1]),
    );
  }

  await button(editor, 'Hide Secrets').click();
  await expect(editor.getByText('Look it over')).toBeVisible();
  await expectCovered('secret');

  const [{ x, y }] = values.find(({ kind }) => kind === 'word').boxes;
  const scale =
    (await editor.getByRole('img', { name: 'Capture', exact: true }).boundingBox()).width / before.width;
  const [place] = await onPicture(editor, [(x + 10) * scale, (y + 8) * scale]);
  await editor.mouse.click(...place, { button: 'right' });
  await expect(button(editor, 'Hide All Like This')).toBeFocused();
  await button(editor, 'Hide All Like This').click();
  await expect(editor.getByText('Hid “Falcon” in 2 places')).toBeVisible();
  await expectCovered('secret', 'word');

  await chooseFromMenu(editor, 'More', 'Hide All Like This');
  await editor.getByLabel('Word or phrase').fill('3 mai 1980');
  await editor.keyboard.press('Enter');
  await expect(editor.getByText('in 1 place.')).toBeVisible();
  await expectCovered('secret', 'word', 'birth');
});
