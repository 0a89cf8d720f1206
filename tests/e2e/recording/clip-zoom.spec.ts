import { readFileSync, writeFileSync } from 'node:fs';
import { openMadeClip } from '../../fixtures/made-clip.ts';
import { decodePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import { button, captureOf, chooseFromMenu, downloadFrom, draw } from '../../support/user/basics.ts';
import { ffmpeg } from '../../support/user/recording.ts';

const isWhite = ([red, green, blue]) => Math.min(red, green, blue) > 225;
const slider = (editor, name) => editor.getByRole('slider', { name });

/** How wide the white box is in row `y`. It is 80 px in the source. */
const boxWidth = (image, y = 80) =>
  Array.from({ length: image.width }, (_, x) => image.at(x, y)).filter(isWhite).length;

async function exportedFrames(editor, times) {
  const path = test.info().outputPath('zoomed.webm');
  writeFileSync(path, (await downloadFrom(editor)).bytes);
  return times.map((seconds) => {
    const frame = test.info().outputPath(`${crypto.randomUUID()}.png`);
    ffmpeg('-i', path, '-ss', `${seconds}`, '-frames:v', '1', '-pix_fmt', 'rgba', frame);
    return decodePng(readFileSync(frame));
  });
}

async function drag(editor, target, dx, dy) {
  const { x, y, width, height } = await target.boundingBox();
  await editor.mouse.move(x + width / 2, y + height / 2);
  await editor.mouse.down();
  await editor.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 3 });
  await editor.mouse.up();
}

test('a zoom eases in alike in the player and the export, and marks land where they are drawn', async ({
  app,
}) => {
  const { editor } = await openMadeClip(app);
  const shownWidth = async () => boxWidth(decodePng(await captureOf(editor).screenshot()));
  await slider(editor, 'Position').fill('0.5');
  await chooseFromMenu(editor, 'Edit Clip', 'Add Zoom');
  await drag(editor, editor.getByRole('application', { name: 'Zoom Area' }), -20, -20);
  await button(editor, 'Done').click();
  await expect.poll(shownWidth).toBeCloseTo(160, -1);

  const { width } = await editor.getByRole('list', { name: 'Zooms' }).boundingBox();
  await drag(editor, slider(editor, 'End of Zoom'), -width / 8, 0);
  await expect(slider(editor, 'End of Zoom')).toHaveAttribute('aria-valuetext', '3.0 seconds');
  await editor.keyboard.press('Control+z');
  await expect(slider(editor, 'End of Zoom')).toHaveAttribute('aria-valuetext', '3.5 seconds');
  await button(editor, 'Done').click();

  const [before, easing, held, after] = (await exportedFrames(editor, [0.3, 0.75, 2, 3.7])).map((frame) =>
    boxWidth(frame),
  );
  expect([before, held, after]).toEqual([80, 160, 80].map((width) => expect.closeTo(width, -1)));
  expect(Math.abs(easing - 110)).toBeLessThan(20);

  await editor.reload();
  await slider(editor, 'Position').fill('2');
  await expect.poll(shownWidth).toBeCloseTo(160, -1);
  await draw(editor, 'Blur', [65, 45], [255, 155]);
  await chooseFromMenu(editor, 'More', 'Make Edits Permanent');
  await button(editor, 'Discard Original').click();
  await expect(editor.getByText('The edits are permanent')).toBeVisible();
  await expect(editor.getByRole('list', { name: 'Zooms' })).toBeHidden();
  expect((await exportedFrames(editor, [2])).map((frame) => boxWidth(frame))).toEqual([0]);
});

test('the timeline shows the sound, and frames without what a blur hides', async ({ app }) => {
  const { editor } = await openMadeClip(app);
  const tiles = () =>
    editor
      .getByRole('img', { name: 'Filmstrip' })
      .locator('canvas')
      .evaluateAll((canvases) =>
        canvases.map((canvas) => {
          const at = (x, y) => [
            ...canvas.getContext('2d').getImageData(x * canvas.width, y * canvas.height, 1, 1).data,
          ];
          return { ground: at(0.1, 0.1), box: at(0.44, 0.4) };
        }),
      );
  const showingBox = async () => [...new Set((await tiles()).map(({ box }) => isWhite(box)))];
  await expect.poll(showingBox).toEqual([true]);
  const grounds = (await tiles()).map(({ ground }) => ground.slice(0, 3).findIndex((value) => value > 200));
  expect([...new Set(grounds)]).toEqual([0, 1, 2, -1]);
  const waveform = editor.getByRole('img', { name: 'Waveform' }).locator('path');
  await expect.poll(() => waveform.evaluate((path) => path.getBBox().height)).toBeCloseTo(2);

  await draw(editor, 'Blur', [90, 50], [190, 110]);
  await expect.poll(showingBox).toEqual([false]);
});
