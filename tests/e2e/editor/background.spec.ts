import { expect, test } from '../../support/test.ts';
import {
  button,
  captureOf,
  captureRegion,
  chooseFromMenu,
  draw,
  exported,
} from '../../support/user/basics.ts';

const radio = (page, name) => page.getByRole('radio', { name, exact: true });
const sizeOf = ({ width, height }) => [width, height];

test('a background surrounds exact pixels, takes marks, is undone, and can be the default', async ({
  app,
  site,
}) => {
  const page = await app.open(site.url('grid.html'));
  const editor = await captureRegion(app, page, [40, 40], [440, 240]);
  const bare = await exported(editor);

  await chooseFromMenu(editor, 'More Tools', 'Background');
  await radio(editor, 'Plain Black').check();
  await draw(editor, 'Line', [10, 100], [50, 100]);
  const padded = await exported(editor);
  expect(sizeOf(padded)).toEqual([528, 328]);
  expect([padded.at(0, 0), padded.at(30, 100)]).toEqual([
    [17, 17, 17],
    [255, 0, 0],
  ]);
  for (const [x, y] of [
    [0, 100],
    [399, 100],
    [200, 0],
    [200, 199],
  ])
    expect(padded.at(64 + x, 64 + y)).toEqual(bare.at(x, y));

  await radio(editor, '1:1').check();
  expect(sizeOf(await exported(editor))).toEqual([528, 528]);
  await editor.getByLabel('Use for new captures').check();
  await button(editor, 'Undo').click();
  await editor.reload();
  await captureOf(editor).waitFor();
  expect((await exported(editor)).data.equals(padded.data)).toBe(true);

  await chooseFromMenu(editor, 'More', 'Make Edits Permanent');
  await button(editor, 'Discard Original').click();
  await expect(editor.getByText('The edits are permanent')).toBeVisible();
  await expect(button(editor, 'Undo')).toBeDisabled();
  expect((await exported(editor)).data.equals(padded.data)).toBe(true);

  await page.bringToFront();
  const next = await captureRegion(app, page, [40, 40], [440, 240]);
  await expect.poll(async () => sizeOf(await captureOf(next).boundingBox())).toEqual([528, 528]);
  await chooseFromMenu(next, 'More Tools', 'Background');
  await button(next, 'Remove Background').click();
  expect((await exported(next)).data.equals(bare.data)).toBe(true);
});
