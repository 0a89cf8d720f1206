import { blankPng, makePng, RED, WHITE } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  captureOf,
  captureRegion,
  copiedText,
  dragOn,
  draw,
  exported,
  onPicture,
  openImage,
  storedRecords,
} from '../../support/user/basics.ts';

/** Each mark as its two points and its rotation. */
const expectMarks = (editor, ...marks) =>
  expect
    .poll(async () =>
      (await storedRecords(editor, 'captures'))[0].shapes.map(({ points, rotation = 0 }) =>
        [...points.flatMap(({ x, y }) => [x, y]), rotation].map(Math.round),
      ),
    )
    .toEqual(marks);

test('a mark is rotated and resized by handles and keys, and stays so after a reload', async ({ app }) => {
  const editor = await openImage(app, blankPng());
  await draw(editor, 'Rectangle', [200, 180], [400, 220]);
  await editor.keyboard.press('Control+a');
  await dragOn(editor, [300, 160], [400, 202]);
  await expectMarks(editor, [200, 180, 400, 220, 90]);
  await dragOn(editor, [300, 300], [300, 340]);
  await expectMarks(editor, [180, 200, 420, 240, 90]);
  await editor.reload();
  await captureOf(editor).waitFor();
  const image = await exported(editor);
  expect([image.at(300, 100), image.at(300, 340), image.at(200, 200)]).toEqual([RED, RED, WHITE]);

  await editor.keyboard.press('Control+z');
  await editor.keyboard.press('Control+a');
  await editor.keyboard.press('Shift+L');
  await expectMarks(editor, [200, 180, 400, 220, 75]);
  await editor.keyboard.press('Control+z');
  await editor.keyboard.press('Control+z');
  await expectMarks(editor, [200, 180, 400, 220, 0]);

  const [from, to] = await onPicture(editor, [400, 220], [500, 300]);
  await editor.mouse.move(...from);
  await editor.mouse.down();
  await editor.mouse.move(...to);
  await editor.keyboard.press('Escape');
  await editor.mouse.up();
  await dragOn(editor, [400, 220], [100, 100]);
  await expectMarks(editor, [200, 180, 100, 100, 0]);
});

test('marks snap unless Ctrl is held, and several resize as one step', async ({ app }) => {
  const editor = await openImage(app, blankPng());
  await draw(editor, 'Rectangle', [50, 50], [150, 100]);
  await draw(editor, 'Rectangle', [200, 200], [260, 250]);
  await draw(editor, 'Select', [215, 200], [68, 200]);
  await expectMarks(editor, [50, 50, 150, 100, 0], [50, 200, 110, 250, 0]);
  await editor.keyboard.down('Control');
  await dragOn(editor, [65, 225], [100, 225], [68, 225]);
  await editor.keyboard.up('Control');
  await expectMarks(editor, [50, 50, 150, 100, 0], [53, 200, 113, 250, 0]);
  await editor.keyboard.press('Control+a');
  await dragOn(editor, [150, 250], [250, 150]);
  await expectMarks(editor, [50, 50, 250, 75, 0], [56, 125, 176, 150, 0]);
  await button(editor, 'Undo').click();
  await expectMarks(editor, [50, 50, 150, 100, 0], [53, 200, 113, 250, 0]);
});

test('a drag of a handle that comes before the handles have loaded is kept', async ({ app }) => {
  const editor = await openImage(app, blankPng());
  await draw(editor, 'Rectangle', [50, 50], [150, 100]);
  await expectMarks(editor, [50, 50, 150, 100, 0]);
  const held = [];
  await editor.route(/transformer/, (route) => held.push(route));
  await editor.reload();
  await expect.poll(() => held.length).toBe(1);
  await editor.keyboard.press('Control+a');
  await dragOn(editor, [150, 100], [250, 200]);
  await held[0].continue();
  await expectMarks(editor, [50, 50, 250, 200, 0]);
});

test('a mark snaps to an element of the page as it is moved and resized', async ({ app, site }) => {
  const page = `<!doctype html><title>Shop</title>
    <button style="position: absolute; left: 240px; top: 140px; width: 160px; height: 60px">Pay now</button>`;
  const editor = await captureRegion(app, await app.open(site.add(page)));
  await copiedText(app, editor);
  await draw(editor, 'Rectangle', [20, 20], [120, 60]);
  await draw(editor, 'Select', [40, 20], [223, 98]);
  await dragOn(editor, [300, 140], [357, 163]);
  await expectMarks(editor, [200, 100, 360, 160, 0]);
});

test('the zoom buttons and a toast leave the handles of the crop free', async ({ app }) => {
  const editor = await openImage(
    app,
    makePng(1600, 1000, () => WHITE),
  );
  await editor.setViewportSize({ width: 1024, height: 680 });
  await button(editor, 'Crop').click();
  async function expectClearOfHandles(selector) {
    const gap = async () => {
      const { y, height } = await captureOf(editor).boundingBox();
      return (await editor.locator(selector).boundingBox()).y - (y + height);
    };
    await expect.poll(gap).toBeGreaterThan(6);
  }
  await expectClearOfHandles('.zoom-controls');
  await button(editor, 'Copy to Clipboard').click();
  await expectClearOfHandles('.toast');
  await editor.keyboard.press('Control+1');
  await editor.getByRole('region', { name: 'Canvas' }).evaluate((view) => view.scrollTo(9999, 9999));
  await expectClearOfHandles('.zoom-controls');
});
