import { makePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  captureOf,
  chooseFromMenu,
  drag,
  draw,
  exported,
  onPicture,
  openImage,
} from '../../support/user/basics.ts';

const [WHITE, MAGENTA] = [
  [255, 255, 255],
  [255, 0, 255],
];
const PICTURE = makePng(600, 400, (x, y) => (x >= 60 && x < 100 && y >= 60 && y < 100 ? MAGENTA : WHITE));

async function drawWith(editor, tool, ...places) {
  await chooseFromMenu(editor, 'More Tools', tool);
  await drag(editor, ...(await onPicture(editor, ...places)));
}

test('a spotlight dims and a loupe enlarges as redacted, each in one undo step and after a reload', async ({
  app,
}) => {
  const editor = await openImage(app, PICTURE);
  await drawWith(editor, 'Spotlight', [20, 20], [140, 140]);
  const lit = await exported(editor);
  expect([lit.at(30, 30), lit.count(MAGENTA)]).toEqual([WHITE, 1600]);
  expect(lit.at(400, 300)[0]).toBeLessThan(128);

  await drawWith(editor, 'Magnify', [50, 50], [110, 110]);
  await editor.keyboard.press('Control+z');
  expect((await exported(editor)).data.equals(lit.data)).toBe(true);
  await editor.keyboard.press('Control+y');
  const enlarged = await exported(editor);
  expect(enlarged.count(MAGENTA)).toBeGreaterThan(4 * 1600);

  await editor.reload();
  await captureOf(editor).waitFor();
  expect((await exported(editor)).data.equals(enlarged.data)).toBe(true);
  await draw(editor, 'Select', [198, 80], [398, 280]);
  expect((await exported(editor)).at(398, 280)).toEqual(MAGENTA);
  await drag(editor, ...(await onPicture(editor, [50, 50], [90, 50])));
  expect((await exported(editor)).at(398, 280)).toEqual(WHITE);
  for (let presses = 0; presses < 4; presses++) await editor.keyboard.press('Alt+Shift+ArrowLeft');
  expect((await exported(editor)).at(398, 280)).toEqual(MAGENTA);
  await draw(editor, 'Blur', [56, 56], [104, 104]);
  expect((await exported(editor)).count(MAGENTA)).toBe(0);
});
