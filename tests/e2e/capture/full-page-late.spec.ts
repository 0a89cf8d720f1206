import {
  BOARD_COLUMNS,
  board,
  dataGrid,
  LATE_LISTS,
  numbered,
  STALLED_LIST,
} from '../../fixtures/late-pages.ts';
import { expect, test } from '../../support/test.ts';
import { captureVisible, copiedText } from '../../support/user/basics.ts';

/** The page's words are kept only where the picture shows them, so this reads the picture too. */
async function captureFullPage(app, page) {
  const editor = await captureVisible(app, page, 'f');
  const text = await copiedText(app, editor);
  return { text, notice: (await editor.locator('.gaps').allTextContents()).join('') };
}

for (const [name, html] of Object.entries(LATE_LISTS))
  test(`rows that are ${name} are all there, with no notice`, async ({ app, site }) => {
    const { text, notice } = await captureFullPage(app, await app.open(site.add(html)));
    expect([text.match(/Order \d+/g), notice]).toEqual([numbered('Order', 100), '']);
  });

test('AG Grid, fetching as it is scrolled, is whole', async ({ app, site }) => {
  const page = await app.open(site.add(dataGrid()));
  await page.getByText('Order 0').waitFor();
  const { text, notice } = await captureFullPage(app, page);
  expect([text.match(/Order \d+/g), notice]).toEqual([numbered('Order', 100), '']);
});

test('rows that never come are told of', async ({ app, site }) => {
  const { notice } = await captureFullPage(app, await app.open(site.add(STALLED_LIST)));
  expect(notice).toMatch(/only part of the page.*had not loaded.*px from the top/);
});

for (const [name, options] of Object.entries({
  'fills the window': {},
  'is fixed in place, and wider than the window': {
    shell: 'position: fixed; inset: 0',
    columnWidth: '300px',
  },
}))
  test(`a board that ${name} shows every card of every column, and is put back`, async ({ app, site }) => {
    const page = await app.open(site.add(board(options)));
    const column = page.locator('section > div').first();
    await column.evaluate((element) => element.scrollTo(0, 200));
    const { text, notice } = await captureFullPage(app, page);
    const cards = Object.entries(BOARD_COLUMNS).flatMap(([title, count]) => numbered(title, count));
    expect([text.match(/[A-Z][a-z]+ \d+/g).sort(), notice]).toEqual([cards.sort(), '']);
    expect(await column.evaluate(({ scrollTop }) => [scrollTop, scrollY])).toEqual([200, 0]);
  });
