import { readFileSync } from 'node:fs';
import { expect, test } from '../../support/test.ts';
import { button, chooseFromMenu, downloadFrom, openImage, storedRecords } from '../../support/user/basics.ts';
import { ffmpeg, readVideo } from '../../support/user/recording.ts';

test('a background is the same in every frame and format of a clip, and Transparent is white', async ({
  app,
}) => {
  const path = test.info().outputPath('red.webm');
  ffmpeg('-f', 'lavfi', '-i', 'color=red:s=320x200:r=10:d=1', path);
  const editor = await openImage(app, readFileSync(path), 'red.webm');
  await chooseFromMenu(editor, 'More Tools', 'Background');
  await editor
    .getByRole('radiogroup', { name: 'Browser frame' })
    .getByRole('radio', { name: 'Dark' })
    .check();
  await editor.getByRole('radio', { name: 'Transparent' }).check();
  await expect.poll(async () => (await storedRecords(editor, 'captures'))[0].background.colours).toEqual([]);

  for (const format of ['WebM', 'MP4', 'GIF']) {
    await button(editor, 'Export Options').click();
    await editor.getByRole('radio', { name: format }).check();
    const { bytes } = await downloadFrom(editor, () => button(editor, `Download as ${format}`).click());
    const frames = readVideo(bytes).framesEvery(0.1);
    // The padding, the shadow, the browser frame and the picture.
    const places = [
      [4, 4],
      [224, 316],
      [224, 84],
      [224, 200],
    ];
    const [first, last] = [frames[0], frames.at(-1)].map((frame) =>
      places.map(([x, y]) => frame.at(x, y)[0]),
    );
    expect(frames[0].width, format).toBe(448);
    const [padding, shadow, bar, picture] = first;
    expect(Math.min(padding, picture), format).toBeGreaterThan(247);
    expect(shadow, format).toBeLessThan(padding - 10);
    expect(Math.abs(bar - 43), format).toBeLessThan(format === 'GIF' ? 12 : 6);
    expect(last, format).toEqual(first.map((red) => expect.closeTo(red, -1.3)));
  }
});
