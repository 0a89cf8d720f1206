import { blankPng, RED } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import { captureOf, dragOn, draw, exported, openImage, storedRecords } from '../../support/user/basics.ts';

test('an arrow is bent by its middle handle or by key, and stays so after a reload', async ({ app }) => {
  const editor = await openImage(app, blankPng());
  async function expectMiddleAt(y) {
    const image = await exported(editor);
    expect([100, 140, 200].filter((row) => `${image.at(300, row)}` === `${RED}`)).toEqual([y]);
  }
  await draw(editor, 'Arrow', [100, 200], [500, 200]);
  await editor.keyboard.press('.');
  await dragOn(editor, [300, 200], [300, 100]);
  await expect
    .poll(async () => (await storedRecords(editor, 'captures'))[0].shapes[0]?.points.length)
    .toBe(3);
  await editor.reload();
  await captureOf(editor).waitFor();
  await expectMiddleAt(100);

  await editor.keyboard.press('.');
  await editor.keyboard.press(')');
  await expectMiddleAt(140);
  await editor.keyboard.press('Control+z');
  await editor.keyboard.press('Control+z');
  await expectMiddleAt(200);
});
