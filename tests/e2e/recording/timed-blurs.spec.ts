import { faker } from '@faker-js/faker';
import { redPixels, scrollingClip } from '../../fixtures/scrolling-clip.ts';
import { expect, test } from '../../support/test.ts';
import { button, chooseFromMenu, downloadFrom, draw, openImage } from '../../support/user/basics.ts';

const SIZE = { width: 640, height: 360 };
const framesWithRed = (bytes) => redPixels(bytes, SIZE).flatMap((count, frame) => (count > 0 ? [frame] : []));
const exportedRed = async (editor) => framesWithRed((await downloadFrom(editor)).bytes);
const marksOf = (editor) => editor.getByRole('list', { name: 'Marks' }).getByRole('listitem');

test('Hide Secrets covers addresses that scroll through a clip, in every frame and as one undo step', async ({
  app,
}) => {
  test.slow();
  // Slowly down, a rest, a fast flick, and part of the way back.
  const scroll = 'min(t,1)*465+clip(t-1.4,0,0.5)*1900-clip(t-2,0,0.4)*1100';
  const bytes = await scrollingClip(app, {
    ...SIZE,
    seconds: 2.5,
    scroll,
    addressLines: [4, 15, 34],
    filler: faker.hacker.noun,
  });
  expect(framesWithRed(bytes).length).toBeGreaterThan(30);
  const editor = await openImage(app, bytes, 'scrolling.webm');

  await button(editor, 'Hide Secrets').click();
  await button(editor, 'Cancel').click();
  await expect(editor.getByText('Cancelled.')).toBeVisible();
  await expect(marksOf(editor)).toHaveCount(0);

  await button(editor, 'Hide Secrets').click();
  await expect(editor.getByText(/Hid \d email addresses/)).toBeVisible({ timeout: 90_000 });
  const count = await marksOf(editor).count();
  await editor.keyboard.press('Control+z');
  await expect(marksOf(editor)).toHaveCount(0);
  await editor.keyboard.press('Control+Shift+z');
  await expect(marksOf(editor)).toHaveCount(count);
  expect(await exportedRed(editor)).toEqual([]);
});

test('a blur follows what it covers, and has a start and an end', async ({ app }) => {
  const bytes = await scrollingClip(app, { ...SIZE, seconds: 2, scroll: 't*90', addressLines: [9] });
  const editor = await openImage(app, bytes, 'scrolling.webm');
  await editor.getByRole('slider', { name: 'Position' }).fill('1');
  await draw(editor, 'Blur', [30, 182], [420, 208]);
  await editor.getByRole('slider', { name: 'Move Blur 1' }).press('Enter');
  await editor.getByRole('slider', { name: 'Position' }).fill('1');
  await chooseFromMenu(editor, 'Edit Clip', 'Make Blur Follow');
  await expect(editor.getByText('The blur now follows')).toBeVisible({ timeout: 30_000 });
  expect(await exportedRed(editor)).toEqual([]);

  await chooseFromMenu(editor, 'Edit Clip', 'End Mark Here');
  await editor.reload();
  await expect(editor.getByRole('slider', { name: 'End of Blur 1' })).toHaveAttribute('aria-valuenow', '1');
  const uncovered = await exportedRed(editor);
  expect([uncovered[0], uncovered.length]).toEqual([31, 29]);
});
