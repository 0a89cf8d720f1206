import { blankPng, decodePng, makePng, RED, WHITE } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  captureOf,
  chooseFromMenu,
  clickOn,
  dragOn,
  draw,
  exported,
  onPicture,
  openImage,
  storedRecords,
} from '../../support/user/basics.ts';

const MAGENTA = [255, 0, 255];

const choose = (editor, name) => editor.getByRole('radio', { name, exact: true }).check();

async function expectColours(editor, colour, ...places) {
  const image = await exported(editor);
  expect(places.map(([x, y]) => image.at(x, y))).toEqual(places.map(() => colour));
  return image;
}

async function withShift(editor, action) {
  await editor.keyboard.down('Shift');
  await action();
  await editor.keyboard.up('Shift');
}

test('marks are selected, moved, resized, restyled, duplicated, reordered and deleted', async ({ app }) => {
  const editor = await openImage(app, blankPng());
  await draw(editor, 'Rectangle', [50, 50], [150, 150]);
  await draw(editor, 'Arrow', [300, 50], [400, 50]);
  await editor.keyboard.press('v');
  await dragOn(editor, [80, 50], [80, 150]);
  await dragOn(editor, [150, 250], [250, 300]);
  await editor.keyboard.press('Shift+ArrowRight');
  await expectColours(editor, RED, [60, 200], [260, 200], [200, 150], [200, 300]);

  await clickOn(editor, [330, 50]);
  await dragOn(editor, [400, 50], [300, 250]);
  expect((await expectColours(editor, RED, [300, 150], [305, 234])).at(350, 50)).toEqual(WHITE);

  await withShift(editor, () => clickOn(editor, [100, 150]));
  await editor.getByLabel('Custom colour').fill('#ff00ff');
  expect((await expectColours(editor, MAGENTA, [300, 150], [60, 200])).count(RED)).toBe(0);

  await dragOn(editor, [20, 380], [280, 120]);
  await button(editor, 'Fill').click();
  await button(editor, 'Duplicate').click();
  await choose(editor, 'Red');
  await expectColours(editor, RED, [150, 220]);
  await button(editor, 'Send to Back').click();
  expect((await expectColours(editor, MAGENTA, [150, 220])).at(270, 310)).toEqual(RED);
  await editor.keyboard.press('Delete');
  expect((await exported(editor)).count(RED)).toBe(0);

  // Two marks drawn, and ten changes.
  for (let step = 0; step < 12; step++) await button(editor, 'Undo').click();
  await expect(button(editor, 'Undo')).toBeDisabled();
  expect((await exported(editor)).count(WHITE)).toBe(600 * 400);
});

test('Shift and Escape reach a gesture, and a crop widens again by its handle', async ({ app }) => {
  const editor = await openImage(app, blankPng());
  await withShift(editor, () => draw(editor, 'Rectangle', [20, 20], [120, 60]));
  const [from, to] = await onPicture(editor, [200, 200], [300, 300]);
  await editor.mouse.move(...from);
  await editor.mouse.down();
  await editor.mouse.move(...to);
  await editor.keyboard.press('Escape');
  await editor.mouse.up();
  expect((await expectColours(editor, RED, [70, 120])).at(250, 200)).toEqual(WHITE);

  await draw(editor, 'Crop', [100, 10], [300, 110]);
  await editor.keyboard.press('Enter');
  expect(await captureOf(editor).boundingBox()).toMatchObject({ width: 200, height: 100 });
  await draw(editor, 'Crop', [300, 110], [500, 350]);
  expect(await exported(editor)).toMatchObject({ width: 400, height: 340 });
  await button(editor, 'Undo').click();
  expect(await exported(editor)).toMatchObject({ width: 200, height: 100 });
});

test('text in any script is exported as shown, and the IME keeps its keys', async ({ app }) => {
  const editor = await openImage(app, blankPng());
  const cdp = await app.context.newCDPSession(editor);
  await draw(editor, 'Text', [50, 50]);
  await editor.keyboard.type('red v\n');
  await editor.keyboard.insertText('مرحبا 🙂 ');
  await cdp.send('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
  await cdp.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Escape', windowsVirtualKeyCode: 229 });
  await cdp.send('Input.insertText', { text: '日本' });
  await expect(editor.getByLabel('Label')).toHaveValue('red v\nمرحبا 🙂 日本');
  await editor.keyboard.press('Escape');

  const image = await exported(editor);
  expect(image.count(RED)).toBeGreaterThan(100);
  const shown = decodePng(await captureOf(editor).screenshot());
  const isInked = (picture, x, y) => picture.at(x, y)[2] < 128;
  let [inked, differing] = [0, 0];
  for (let y = 30; y < 130; y++) {
    for (let x = 30; x < 300; x++) {
      inked += isInked(image, x, y);
      differing += isInked(image, x, y) !== isInked(shown, x, y);
    }
  }
  expect(differing).toBeLessThan(inked / 20);
  await button(editor, 'Undo').click();
  await expect(button(editor, 'Undo')).toBeDisabled();
});

test('a stylus draws with pressure, a finger draws, two pinch, and zoom leaves the export alone', async ({
  app,
}) => {
  const editor = await openImage(app, blankPng());
  const cdp = await app.context.newCDPSession(editor);
  const [[left, top]] = await onPicture(editor, [0, 0]);
  await choose(editor, 'Thick');
  for (const [y, force] of [
    [50, 0.1],
    [100, 1],
  ]) {
    const send = (type, x) =>
      cdp.send('Input.dispatchMouseEvent', {
        type,
        x: left + x,
        y: top + y,
        button: 'left',
        buttons: 1,
        pointerType: 'pen',
        force,
      });
    await send('mousePressed', 50);
    for (let x = 70; x <= 250; x += 20) await send('mouseMoved', x);
    await send('mouseReleased', 250);
  }
  const touch = (type, ...places) =>
    cdp.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: places.map(([x, y], id) => ({ id, x: left + x, y: top + y })),
    });
  await touch('touchStart', [50, 200]);
  for (const x of [100, 200, 250]) await touch('touchMove', [x, 200]);
  await touch('touchEnd');
  const drawn = await expectColours(editor, RED, [150, 100], [150, 200]);
  const thickness = (y) =>
    Array.from({ length: 40 }, (_, row) => drawn.at(150, y - 20 + row)).filter(([, green]) => green < 128)
      .length;
  expect(thickness(100)).toBeGreaterThan(2 * thickness(50));

  const shownWidth = () =>
    captureOf(editor)
      .boundingBox()
      .then(({ width }) => Math.round(width));
  await touch('touchStart', [250, 300], [350, 300]);
  await touch('touchMove', [200, 300], [400, 300]);
  await touch('touchEnd');
  await expect.poll(shownWidth).toBe(1200);
  expect((await exported(editor)).data.equals(drawn.data)).toBe(true);
  await editor.keyboard.press('Control+1');
  await expect.poll(shownWidth).toBe(600);
  await editor.mouse.move(left + 100, top + 100);
  await editor.keyboard.down('Control');
  await editor.mouse.wheel(0, -100);
  await editor.keyboard.up('Control');
  await expect.poll(shownWidth).toBeGreaterThan(600);
  await editor.keyboard.press('?');
  await expect(editor.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
});

test('two tabs lose no edit, and failing storage is said while Download works', async ({ app }) => {
  const first = await openImage(app, blankPng());
  const second = await app.open(first.url());
  await draw(second, 'Line', [50, 50], [250, 50]);
  await draw(first, 'Line', [50, 100], [250, 100]);
  await draw(second, 'Line', [50, 150], [250, 150]);
  await expect.poll(async () => (await storedRecords(first, 'captures'))[0].shapes.length).toBe(3);
  await first.reload();
  await expectColours(first, RED, [100, 50], [100, 100], [100, 150]);

  await first.evaluate(() => {
    globalThis.realPut = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await draw(first, 'Line', [50, 200], [250, 200]);
  await expect(first.getByRole('alert')).toContainText('storage is full');
  await expectColours(first, RED, [100, 200]);
  await first.evaluate(() => {
    IDBObjectStore.prototype.put = globalThis.realPut;
  });
  await button(first, 'Try Again').click();
  await expect.poll(async () => (await exported(second)).at(100, 200)).toEqual(RED);
});

test('every look of blur hides, and making edits permanent discards the original', async ({ app }) => {
  const isSecret = (x, y) => x >= 100 && x < 400 && y >= 100 && y < 140;
  const editor = await openImage(
    app,
    makePng(600, 400, (x, y) => (isSecret(x, y) ? MAGENTA : WHITE)),
  );
  expect((await exported(editor)).count(MAGENTA)).toBe(300 * 40);
  await button(editor, 'Blur').click();
  for (const [index, look] of ['Soft', 'Mosaic', 'Solid'].entries()) {
    await choose(editor, look);
    await dragOn(editor, [100 + index * 100, 100], [200 + index * 100, 140]);
  }
  await draw(editor, 'Crop', [50, 50], [450, 250]);
  const flat = await exported(editor);
  expect(flat.count(MAGENTA)).toBe(0);

  await chooseFromMenu(editor, 'More', 'Make Edits Permanent');
  await button(editor, 'Cancel').click();
  await expect(button(editor, 'Undo')).toBeEnabled();
  await chooseFromMenu(editor, 'More', 'Make Edits Permanent');
  await button(editor, 'Discard Original').click();
  await expect(button(editor, 'Undo')).toBeDisabled();
  const kept = await storedRecords(editor, 'images');
  expect(kept.map(({ blob }) => decodePng(Buffer.from(blob, 'base64')).data.equals(flat.data))).toEqual([
    true,
  ]);
  expect((await exported(editor)).data.equals(flat.data)).toBe(true);
});
