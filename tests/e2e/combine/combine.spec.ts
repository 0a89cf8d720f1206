import { firstDifference, makePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  captureRegion,
  chooseFromMenu,
  copiedText,
  downloadFrom,
  dragOn,
  draw,
  editorAfter,
  exported,
  openImage,
  putRecords,
  storedRecords,
} from '../../support/user/basics.ts';
import { cardOf, chooseFiles, later, openLibrary } from '../../support/user/library.ts';

const GAP = 24;
const pattern = (blue) => (x, y) => [x & 255, y & 255, blue];
const sizeOf = async (editor) => {
  const { width, height } = await exported(editor);
  return [width, height];
};

async function tick(app, ...titles) {
  const library = await openLibrary(app);
  for (const title of titles) await cardOf(library, title).getByRole('checkbox').check();
  return library;
}

test('pictures combine exactly, and the arrangement can be changed, undone and restored', async ({ app }) => {
  await openImage(app, makePng(200, 100, pattern(10)), 'one.png');
  await openImage(app, makePng(150, 100, pattern(200)), 'two.png');
  const library = await tick(app, 'one', 'two');
  const editor = await editorAfter(app, () => chooseFromMenu(library, 'Combine', 'Side by Side'));
  const sideBySide = (x, y) => {
    if (x < 200) return pattern(10)(x, y);
    return x < 200 + GAP ? [0xe2, 0xe5, 0xec] : pattern(200)(x - 200 - GAP, y);
  };
  expect(firstDifference(await exported(editor), sideBySide)).toBeUndefined();

  await editor.reload();
  await button(editor, 'Arrange').click();
  await editor.getByRole('radio', { name: 'Stacked' }).check();
  await button(editor, 'Move 2 Earlier').click();
  await editor.getByRole('slider', { name: 'Gap' }).fill('0');
  await button(editor, 'Apply').click();
  await expect.poll(() => sizeOf(editor)).toEqual([200, 200]);
  expect((await exported(editor)).at(7, 109)).toEqual([7, 9, 10]);
  await button(editor, 'Undo').click();
  await expect.poll(() => sizeOf(editor)).toEqual([374, 100]);
  expect(firstDifference(await exported(editor), sideBySide)).toBeUndefined();
  await button(editor, 'Redo').click();
  await expect.poll(() => sizeOf(editor)).toEqual([200, 200]);
  expect(await storedRecords(editor, 'images')).toHaveLength(3);

  await library.bringToFront();
  const backup = await downloadFrom(library, () => chooseFromMenu(library, 'More', 'Export Library'));
  await editor.close();
  await button(library, 'Select All').click();
  await expect(library.getByText('3 selected')).toBeVisible();
  await button(library, 'Delete').click();
  await button(library, 'From This Computer').click();
  await expect(library.getByRole('article')).toHaveCount(0);
  await later(app, 60_000, 'library-bin');
  await expect.poll(() => storedRecords(library, 'captures')).toEqual([]);
  await chooseFiles(library, () => chooseFromMenu(library, 'More', 'Import Library'), [
    ['backup.zip', backup.bytes],
  ]);
  await expect(library.getByText('Imported 3 items').first()).toBeVisible();
  const restored = await editorAfter(app, () =>
    cardOf(library, 'Combined captures').getByRole('link').first().click(),
  );
  await button(restored, 'Arrange').click();
  await expect(restored.getByRole('radio', { name: 'Stacked' })).toBeChecked();
});

test('hidden words stay out, and a blur follows its part', async ({ app, site }) => {
  const page = await app.open(
    site.add(`<title>Invoice</title><body style="margin: 0; font: 20px sans-serif">
    <p style="position: absolute; margin: 0; left: 80px; top: 80px">hunter2</p>
    <p style="position: absolute; margin: 0; left: 80px; top: 140px">swordfish</p>
    <p style="position: absolute; margin: 0; left: 80px; top: 200px">overdue</p>`),
  );
  const first = await captureRegion(app, page, [40, 40], [340, 260]);
  await draw(first, 'Blur', [30, 30], [160, 70]);
  await chooseFromMenu(first, 'More', 'Add Capture');
  await chooseFiles(first, () => button(first, 'Open Image').click(), [
    ['plain.png', makePng(120, 80, () => [0, 0, 255])],
  ]);
  await expect(first.getByRole('checkbox', { name: 'plain' })).toBeChecked();
  const editor = await editorAfter(app, () => button(first, 'Combine').click());
  const texts = (await storedRecords(editor, 'readings')).map((text) => JSON.stringify(text));
  expect(texts.filter((text) => text.includes('overdue'))).toHaveLength(2);
  expect(texts.filter((text) => text.includes('hunter2'))).toHaveLength(1);

  await draw(editor, 'Blur', [30, 92], [160, 130]);
  await button(editor, 'Arrange').click();
  await editor.getByLabel('Label 1').fill('After');
  await editor.getByLabel('Label 2').fill('Before');
  await button(editor, 'Move 1 Later').click();
  await button(editor, 'Apply').click();
  await expect.poll(() => sizeOf(editor)).toEqual([444, 276]);
  expect(await copiedText(app, editor)).toBe('Before\n\nAfter\n\noverdue');
});

test('scales are evened out, and a combination past the limit is refused', async ({ app }) => {
  for (const name of ['one', 'two']) await openImage(app, makePng(100, 50, pattern(0)), `${name}.png`);
  const library = await tick(app, 'one', 'two');
  const captures = await storedRecords(library, 'captures');
  const restate = (sourceOf) =>
    putRecords(
      library,
      'captures',
      captures.map((capture) => [
        capture.id,
        {
          ...capture,
          origin: { ...capture.origin, url: 'https://example.com/' },
          source: { ...capture.source, ...sourceOf(capture.origin.title) },
        },
      ]),
    );
  await restate((title) => ({ scale: title === 'one' ? 1 : 2 }));
  const editor = await editorAfter(app, () => chooseFromMenu(library, 'Combine', 'Stacked'));
  expect(await sizeOf(editor)).toEqual([200, 100 + 2 * GAP + 50]);

  await restate(() => ({ width: 40_000 }));
  await library.bringToFront();
  await chooseFromMenu(library, 'Combine', 'Side by Side');
  await expect(library.getByText('the limit is 65,000 px a side').first()).toBeVisible();
  expect(await storedRecords(library, 'captures')).toHaveLength(3);
});

test('captures taken while Add Capture is open are ticked, and join a grid', async ({
  startBrowser,
  site,
}) => {
  const app = await startBrowser({ args: ['--auto-select-tab-capture-source-by-title=Shared'] });
  const page = await app.open(site.add('<title>Shared</title><body style="background: #00f">'));
  const first = await openImage(app, makePng(200, 100, pattern(10)));
  await chooseFromMenu(first, 'More', 'Add Capture');
  const ticked = first.getByRole('dialog').getByRole('checkbox', { checked: true });
  await first.getByText('No other pictures were found').waitFor();
  await captureRegion(app, page, [40, 40], [240, 140]);
  await first.bringToFront();
  await expect(ticked).toHaveCount(1);
  const screen = await editorAfter(app, () => button(first, 'Capture Screen or Window').click());
  await dragOn(screen, [100, 100], [300, 250]);
  const [width, height] = await sizeOf(screen);
  await first.bringToFront();
  await expect(ticked).toHaveCount(2);

  await first.getByRole('radio', { name: 'Grid' }).check();
  const grid = await exported(await editorAfter(app, () => button(first, 'Combine').click()));
  expect([grid.width, grid.height]).toEqual([Math.max(width, 200) + GAP + 200, 100 + GAP + height]);
  expect(grid.at(grid.width - 1, 0)).toEqual([0, 0, 255]);
  expect(grid.at(100, grid.height - 1)[2]).toBeGreaterThan(240);
});

test('Arrange works by keyboard, and never drops the focus', async ({ app }) => {
  const names = ['one', 'two', 'three'];
  for (const name of names) await openImage(app, makePng(100, 50, pattern(0)), `${name}.png`);
  const library = await tick(app, ...names);
  const editor = await editorAfter(app, () => chooseFromMenu(library, 'Combine', 'Grid'));
  expect(await sizeOf(editor)).toEqual([200 + GAP, 100 + GAP]);
  await button(editor, 'Arrange').press('Enter');
  await button(editor, 'Remove 3').press('Enter');
  await expect(editor.getByLabel('Label 2')).toBeFocused();
  await editor.keyboard.press('Enter');
  await expect(button(editor, 'Arrange')).toBeFocused();
  await expect(editor.getByRole('dialog')).toBeHidden();
  expect(await sizeOf(editor)).toEqual([200 + GAP, 50]);
});
