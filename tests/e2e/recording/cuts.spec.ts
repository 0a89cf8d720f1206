import { readFileSync, writeFileSync } from 'node:fs';
import { importClip } from '../../fixtures/made-clip.ts';
import { decodePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import { button, captureOf, chooseFromMenu, downloadFrom } from '../../support/user/basics.ts';
import { ffmpeg, readVideo } from '../../support/user/recording.ts';

/** A scene is a colour with a tone of its own, or with silence. */
function openScenes(app, scenes) {
  const path = test.info().outputPath('scenes.webm');
  const parts = scenes.map(
    ([colour, hertz, seconds], index) =>
      `color=${colour}:s=322x200:r=30:d=${seconds},scale=321:200[v${index}];aevalsrc=sin(2*PI*${hertz}*t)/2:s=48000:d=${seconds}[a${index}];`,
  );
  const graph = `${parts.join('')}${scenes.map((_, index) => `[v${index}][a${index}]`).join('')}concat=n=${scenes.length}:a=1`;
  ffmpeg('-filter_complex', graph, '-c:v', 'libvpx', '-c:a', 'libopus', path);
  const duration = scenes.reduce((sum, scene) => sum + scene[2], 0);
  return importClip(app, readFileSync(path), duration);
}

const colourOf = (pixel) => ['red', 'lime', 'blue'].filter((_, index) => pixel[index] > 100).join('+');

/** When each colour and each tone of a file begins, in milliseconds. */
function onsets(bytes, tones = []) {
  const path = test.info().outputPath('exported');
  writeFileSync(path, bytes);
  const firstOfEach = (names, stepMs) =>
    Object.fromEntries([...new Set(names)].map((name) => [name, names.indexOf(name) * stepMs]));
  const pixels = ffmpeg('-i', path, '-vf', 'fps=100,format=rgb24,crop=1:1:20:20', '-f', 'rawvideo', '-');
  const frames = Array.from({ length: pixels.length / 3 }, (_, at) => colourOf(pixels.subarray(at * 3)));
  if (tones.length === 0) return { picture: firstOfEach(frames, 10) };
  const sound = ffmpeg('-i', path, '-af', 'aresample=8000:first_pts=0', '-ac', '1', '-f', 'f32le', '-');
  const heard = Array.from({ length: Math.floor(sound.length / 320) }, (_, window) =>
    tones.find((hertz) => {
      const along = (wave) =>
        Array.from(
          { length: 80 },
          (_, at) => sound.readFloatLE(window * 320 + at * 4) * wave((2 * Math.PI * hertz * at) / 8000),
        ).reduce((sum, part) => sum + part);
      return Math.hypot(along(Math.sin), along(Math.cos)) / 40 > 0.2;
    }),
  );
  const { undefined: _silence, ...starts } = firstOfEach(heard, 10);
  return { picture: firstOfEach(frames, 10), sound: starts };
}

const slider = (editor, name) => editor.getByRole('slider', { name, exact: true });

test('what is cut is in no preview and no export, and sound keeps its pitch and its place', async ({
  app,
}) => {
  const { editor } = await openScenes(app, [
    ['red', 400, 1],
    ['lime', 1000, 1.5],
    ['blue', 2000, 1],
  ]);
  const shown = async () => colourOf(decodePng(await captureOf(editor).screenshot()).at(20, 20));
  await slider(editor, 'Position').fill('1');
  await chooseFromMenu(editor, 'Edit Clip', 'Cut from Here');
  await slider(editor, 'Position').fill('2.5');
  await chooseFromMenu(editor, 'Edit Clip', 'End Cut Here');
  await expect.poll(shown).toBe('blue');
  await slider(editor, 'Position').fill('1.3');
  await expect.poll(shown).toBe('red');
  await slider(editor, 'Position').fill('0.8');
  await button(editor, 'Play').click();
  await expect(slider(editor, 'Position')).toHaveValue('3.5');

  for (const [format, speed] of [
    ['WebM', 1],
    ['MP4', 2],
    ['WebM', 0.5],
    ['GIF', 2],
  ]) {
    await editor.getByRole('combobox', { name: 'Speed' }).selectOption(String(speed));
    await button(editor, 'Export Options').click();
    await editor.getByRole('radio', { name: format }).check();
    const { bytes } = await downloadFrom(editor, () => button(editor, `Download as ${format}`).click());
    const { picture, sound } = onsets(bytes, format === 'GIF' ? [] : [400, 1000, 2000]);
    expect(picture, format).toEqual({ red: 0, blue: expect.closeTo(1000 / speed, -2) });
    expect(readVideo(bytes).duration, format).toBeCloseTo(2 / speed, 0.8);
    if (!sound) continue;
    expect(sound, format).toEqual({ 400: expect.closeTo(0, -2), 2000: expect.closeTo(picture.blue, -2) });
    expect(readVideo(bytes).loudnessAt(1000), format).toBeLessThan(0.01);
  }

  await editor.reload();
  await expect(slider(editor, 'End of Cut 1')).toHaveAttribute('aria-valuenow', '2.5');
  await chooseFromMenu(editor, 'More', 'Make Edits Permanent');
  await button(editor, 'Discard Original').click();
  await expect(editor.getByText('The edits are permanent')).toBeVisible();
  await expect(editor.getByRole('combobox', { name: 'Speed' })).toHaveValue('1');
  await expect(slider(editor, 'Position')).toHaveAttribute('max', '1');
});

test('Remove Silences cuts the long pauses as one undo step', async ({ app }) => {
  const { editor } = await openScenes(app, [
    ['red', 0, 1.5],
    ['red', 400, 0.5],
    ['red', 0, 0.5],
    ['red', 400, 0.5],
    ['red', 0, 2],
    ['blue', 2000, 0.5],
  ]);
  const cuts = editor.getByRole('list', { name: 'Cuts' }).getByRole('listitem');
  await chooseFromMenu(editor, 'Edit Clip', 'Remove Silences');
  await expect(cuts).toHaveCount(2);
  const { picture, sound } = onsets((await downloadFrom(editor)).bytes, [400, 2000]);
  expect(sound).toEqual({ 400: expect.closeTo(275, -2), 2000: expect.closeTo(picture.blue, -2) });
  expect(picture.blue).toBeCloseTo(2325, -2.4);
  await chooseFromMenu(editor, 'Edit Clip', 'Remove Silences');
  await expect(editor.getByText('so nothing was cut')).toBeVisible();
  await button(editor, 'Undo').click();
  await expect(cuts).toHaveCount(0);
});
