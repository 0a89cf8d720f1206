import { expect, test } from '../../support/test.ts';
import {
  button,
  captureOf,
  chooseFromMenu,
  downloadFrom,
  draw,
  editorAfter,
  storedRecords,
} from '../../support/user/basics.ts';
import { cardOf, chooseFiles, later, openLibrary, titlesIn } from '../../support/user/library.ts';
import { recordSteps } from '../../support/user/steps.ts';

const BOOKING = `<title>Trip to Zanzibar</title><body style="margin: 0; font: 20px sans-serif">
  <p style="position: absolute; left: 10%; top: 10%; margin: 0">Zanzibar</p>
  <button style="position: absolute; left: 60%; top: 60%" onclick="console.error('Overbooked: Zanzibar')">Reserve</button>`;

test('a set of steps is one item to search, hide in, back up and delete', async ({ app, site }) => {
  const page = await app.open(site.add(BOOKING));
  const editor = await recordSteps(app, page, () => button(page, 'Reserve').click());
  const library = await openLibrary(app);
  const search = async (query, ...titles) => {
    await library.getByRole('searchbox').fill(query);
    await expect(titlesIn(library)).toHaveText(titles);
  };
  await search('nowhere');
  await search('click reserve overbooked', 'Trip to Zanzibar');

  await editor.bringToFront();
  await editor.getByRole('list', { name: 'Steps' }).getByText('Click Reserve').click();
  const { width, height } = await captureOf(editor).boundingBox();
  await draw(editor, 'Blur', [width / 20, height / 20], [width / 3, height / 3]);
  await library.bringToFront();
  await search('overbooked', 'Trip to •••');
  await search('zanzibar');
  await search('', 'Trip to •••');
  await expect(cardOf(library, 'Trip to •••').locator('img')).toBeVisible();
  await editor.close();

  const { bytes } = await downloadFrom(library, () => chooseFromMenu(library, 'More', 'Export Library'));
  await chooseFromMenu(cardOf(library, 'Trip to •••'), 'Actions', 'Delete');
  await button(library, 'From This Computer').click();
  await expect(titlesIn(library)).toHaveCount(0);
  await later(app, 30_000, 'library-bin');
  for (const store of ['captures', 'images', 'readings', 'stepLists', 'stepLogs'])
    await expect.poll(() => storedRecords(library, store)).toEqual([]);

  await chooseFiles(library, () => chooseFromMenu(library, 'More', 'Import Library'), [
    ['backup.zip', bytes],
  ]);
  const reopened = await editorAfter(app, () =>
    library.getByRole('link', { name: 'Open Trip to •••' }).click(),
  );
  await expect(reopened.getByRole('list', { name: 'Steps' })).toContainText('Click Reserve');
  await expect(reopened.getByText('Overbooked: [hidden]')).toBeVisible();
  await expect(captureOf(reopened)).toBeVisible();
});
