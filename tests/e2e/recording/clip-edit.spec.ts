import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { openMadeClip } from '../../fixtures/made-clip.ts';
import { decodePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  captureOf,
  chooseFromMenu,
  downloadFrom,
  draw,
  editorAfter,
  exported,
} from '../../support/user/basics.ts';
import { connectDrive } from '../../support/user/drive.ts';
import { downloadAs } from '../../support/user/recording.ts';

const nameOf = ([red, green, blue]) =>
  [red, green, blue].map((value) => (value > 180 ? 'X' : value < 70 ? '0' : '-')).join('');
const [GREEN, BLUE, WHITE] = ['0X0', '00X', 'XXX'];

/** What a file holds, read from every one of its frames. */
function inspect(bytes) {
  const path = test.info().outputPath('inspected');
  writeFileSync(path, bytes);
  const run = (command, ...args) => execFileSync(command, ['-v', 'error', ...args], { maxBuffer: 2 ** 28 });
  const { format, streams } = JSON.parse(
    run('ffprobe', '-show_format', '-show_streams', '-of', 'json', path),
  );
  const pixelsAt = (x, y, ...before) => {
    const raw = run(
      'ffmpeg',
      ...before,
      '-i',
      path,
      '-vf',
      `format=rgb24,crop=1:1:${x}:${y}`,
      '-fps_mode',
      'passthrough',
      '-f',
      'rawvideo',
      '-',
    );
    return Array.from({ length: raw.length / 3 }, (_, index) => [...raw.subarray(index * 3, index * 3 + 3)]);
  };
  return {
    seconds: Number(format.duration),
    codecs: streams.map(({ codec_name }) => codec_name),
    grounds: [...new Set(pixelsAt(20, 20).map(nameOf))],
    groundAfterSeek: pixelsAt(20, 20, '-ss', '1.2').map(nameOf)[0],
    showsBox: pixelsAt(140, 80).some((pixel) => Math.min(...pixel) > 225),
  };
}

const slide = (editor, name, seconds) => editor.getByRole('slider', { name }).fill(`${seconds}`);

async function trimAndBlur(editor) {
  await slide(editor, 'Trim Start', 1.2);
  await slide(editor, 'Trim End', 2.8);
  await draw(editor, 'Blur', [90, 50], [190, 110]);
}
const EDITED = {
  seconds: expect.closeTo(1.6, 0.7),
  grounds: [GREEN, BLUE],
  showsBox: false,
};

test('a clip plays, and every format gets it trimmed and blurred', async ({ app }) => {
  const { editor, bytes } = await openMadeClip(app);
  const shownAt = async (x, y) => nameOf(decodePng(await captureOf(editor).screenshot()).at(x, y));
  await slide(editor, 'Position', 2.5);
  await expect.poll(() => shownAt(20, 20)).toBe(BLUE);
  expect(await shownAt(140, 80)).toBe(WHITE);
  const untouched = await downloadFrom(editor);
  expect([untouched.name.endsWith('.webm'), untouched.bytes.equals(bytes)]).toEqual([true, true]);

  await trimAndBlur(editor);
  await button(editor, 'Play').click();
  await expect(editor.getByRole('slider', { name: 'Position' })).toHaveValue('2.8');
  await expect(button(editor, 'Play')).toBeVisible();

  for (const [format, codecs] of [
    ['WebM', ['vp9', 'opus']],
    ['MP4', ['h264', expect.stringMatching(/aac|opus/)]],
    ['GIF', ['gif']],
  ]) {
    await button(editor, 'Export Options').click();
    await editor.getByRole('radio', { name: format }).check();
    const file = inspect(
      (await downloadFrom(editor, () => button(editor, `Download as ${format}`).click())).bytes,
    );
    expect(file, format).toMatchObject({ ...EDITED, codecs });
    if (format !== 'GIF') expect(file.groundAfterSeek, format).toBe(BLUE);
  }

  await slide(editor, 'Position', 1.5);
  await expect.poll(() => shownAt(20, 20)).toBe(GREEN);
  const frame = await exported(await editorAfter(app, () => button(editor, 'Take Frame').click()));
  expect([frame.width, nameOf(frame.at(20, 20)), Math.min(...frame.at(140, 80)) > 225]).toEqual([
    321,
    GREEN,
    false,
  ]);

  await editor.bringToFront();
  await button(editor, 'Mute').click();
  await chooseFromMenu(editor, 'More', 'Make Edits Permanent');
  await button(editor, 'Discard Original').click();
  await expect(editor.getByText('The edits are permanent')).toBeVisible();
  expect(inspect(readFileSync((await downloadAs(editor, 'WebM')).file))).toMatchObject({
    ...EDITED,
    codecs: ['vp9'],
  });
});

test('a clip goes to Drive only at a click, and as it is edited', async ({ app, google: { drive } }) => {
  await connectDrive(app);
  const { editor, library } = await openMadeClip(app);
  await trimAndBlur(editor);
  await expect(button(editor, 'Save to Drive')).toBeVisible();
  await button(editor, 'Get Drive Link').click();
  await expect(editor.getByText('Link copied.')).toBeVisible();
  const [file] = drive.files();
  expect([file.mimeType, drive.store.history.flatMap(({ held }) => held).length]).toEqual(['video/mp4', 1]);
  expect(inspect(file.bytes)).toMatchObject(EDITED);

  await button(editor, 'Mute').click();
  await button(editor, 'Update Link').click();
  await expect(editor.getByText('Saved to Drive!')).toBeVisible();
  expect(inspect(file.bytes).codecs).toEqual(['h264']);
  await library.bringToFront();
  await expect(library.getByRole('article').locator('img')).toBeVisible();
});
