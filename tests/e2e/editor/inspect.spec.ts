import { makePng, RED, WHITE } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  captureOf,
  chooseFromMenu,
  clickOn,
  clipboardText,
  dragOn,
  draw,
  exported,
  onPicture,
  openImage,
  storedRecords,
} from '../../support/user/basics.ts';

const GREY = [118, 118, 118];
/** A grey card of 240 × 80 at (100, 100). */
const CARD = makePng(600, 400, (x, y) => (x >= 100 && x < 340 && y >= 100 && y < 180 ? GREY : WHITE));

const expectStatus = (editor, text) => expect(editor.getByRole('status')).toContainText(text);

test('a measurement snaps to edges and stays as a mark, and a mere hover leaves none', async ({ app }) => {
  const editor = await openImage(app, CARD);
  await chooseFromMenu(editor, 'More Tools', 'Measure');
  await dragOn(editor, [96, 120], [343, 126]);
  await expectStatus(editor, '240 px');
  await clickOn(editor, [300, 160]);
  await expectStatus(editor, '80 px');
  await editor.keyboard.press('Control+z');

  await editor.mouse.move(...(await onPicture(editor, [300, 300]))[0]);
  await editor.keyboard.press('v');
  await clickOn(editor, [500, 300]);
  await clickOn(editor, [150, 120]);
  await dragOn(editor, [340, 120], [596, 128]);
  await expect.poll(async () => (await storedRecords(editor, 'captures'))[0].shapes[0].points[1].x).toBe(600);
  await editor.reload();
  await captureOf(editor).waitFor();
  const image = await exported(editor);
  expect([image.at(110, 120), image.at(598, 120), image.at(300, 170), image.at(300, 230)]).toEqual([
    RED,
    RED,
    GREY,
    WHITE,
  ]);
});

test('the picker copies hex, gives the contrast, works by keyboard, and sees a blur', async ({ app }) => {
  const editor = await openImage(app, CARD);
  await chooseFromMenu(editor, 'More Tools', 'Colour Picker');
  await clickOn(editor, [100, 150]);
  await expectStatus(editor, '#767676');
  expect(await clipboardText(app, editor)).toBe('#767676');
  await editor.keyboard.press('ArrowLeft');
  await editor.keyboard.press('Enter');
  await expectStatus(editor, '#FFFFFF. Contrast 4.54:1. Passes AA.');
  await expect(button(editor, 'Undo')).toBeDisabled();

  await draw(editor, 'Blur', [80, 80], [360, 200]);
  await editor.keyboard.press('i');
  await clickOn(editor, [200, 150]);
  const blurred = Buffer.from((await exported(editor)).at(200, 150)).toString('hex');
  expect(await clipboardText(app, editor)).toBe(`#${blurred.toUpperCase()}`);
});
