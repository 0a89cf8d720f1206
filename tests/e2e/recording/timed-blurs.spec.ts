import { readFileSync } from 'node:fs';
import { faker } from '@faker-js/faker';
import { redPixels, scrollingClip } from '../../fixtures/scrolling-clip.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  chooseFromMenu,
  downloadFrom,
  draw,
  openImage,
  storedRecords,
} from '../../support/user/basics.ts';
import { ffmpeg } from '../../support/user/recording.ts';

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
  await expect.poll(async () => (await storedRecords(editor, 'captures'))[0].shapes[0].timing.end).toBe(1);
  await editor.reload();
  await expect(editor.getByRole('slider', { name: 'End of Blur 1' })).toHaveAttribute('aria-valuenow', '1');
  const uncovered = await exportedRed(editor);
  expect([uncovered[0], uncovered.length]).toEqual([31, 29]);
});

for (const name of ['slow.webm', 'slow.mp4'])
  test(`a blur that starts and ends partway through frames of ${name} covers them whole`, async ({ app }) => {
    // At four frames a second, the red box is there from 0.5 to 1.25 seconds.
    const path = test.info().outputPath(name);
    const box = "drawbox=100:60:80:40:red:fill:enable='between(n,2,4)'";
    ffmpeg('-f', 'lavfi', '-i', `color=white:s=640x360:r=4:d=2,${box}`, '-threads', '1', path);
    const editor = await openImage(app, readFileSync(path), name);
    await draw(editor, 'Blur', [90, 50], [190, 110]);
    await editor.getByRole('slider', { name: 'Move Blur 1' }).press('Enter');
    for (const [seconds, item] of [
      ['0.7', 'Start Mark Here'],
      ['1.1', 'End Mark Here'],
    ]) {
      await editor.getByRole('slider', { name: 'Position' }).fill(seconds);
      await chooseFromMenu(editor, 'Edit Clip', item);
    }
    await expect(editor.getByRole('slider', { name: 'End of Blur 1' })).toHaveAttribute(
      'aria-valuenow',
      '1.1',
    );
    expect(await exportedRed(editor)).toEqual([]);
  });
