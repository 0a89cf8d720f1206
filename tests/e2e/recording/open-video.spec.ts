import { readFileSync } from 'node:fs';
import { expect, test } from '../../support/test.ts';
import {
  button,
  captureOf,
  chooseFromMenu,
  downloadFrom,
  draw,
  editorAfter,
  openImage,
  storedRecords,
} from '../../support/user/basics.ts';
import { chooseFiles, openLibrary } from '../../support/user/library.ts';
import { ffmpeg, readVideo } from '../../support/user/recording.ts';

const PLACE = '+48.8584+002.2945/';

/** One second of 320 × 200 with a tone: red on the left, blue on the right, and a white box in the top left corner. */
function makeVideo(name, ...options) {
  const path = test.info().outputPath(name);
  const picture = 'color=blue:s=320x200:r=10:d=1,drawbox=0:0:160:200:red:fill,drawbox=20:20:40:40:white:fill';
  ffmpeg('-f', 'lavfi', '-i', picture, '-f', 'lavfi', '-i', 'sine=440:d=1', ...options, path);
  return path;
}

const colourAt = (frame, x, y) =>
  frame
    .at(x, y)
    .slice(0, 3)
    .map((value) => Math.round(value / 255))
    .join('');

const downloaded = async (editor) => readVideo((await downloadFrom(editor)).bytes);

test('a phone’s video opens upright, and its export has the blur and the background, but not the place', async ({
  app,
}) => {
  const turned = test.info().outputPath('phone.mov');
  const tagged = ['-c', 'copy', '-metadata', `location=${PLACE}`];
  ffmpeg('-i', makeVideo('flat.mp4'), ...tagged, '-metadata:s:v', 'rotate=270', turned);
  const editor = await openImage(app, readFileSync(turned), 'Снимок <1>.png');
  const { bytes } = await downloadFrom(editor);
  expect([bytes.includes('webm'), bytes.includes('48.8584')]).toEqual([true, false]);
  const [whole, frame] = [readVideo(bytes), readVideo(bytes).frameAt(0.5)];
  expect([frame.width, frame.height]).toEqual([200, 320]);
  expect([colourAt(frame, 40, 40), colourAt(frame, 160, 40), colourAt(frame, 40, 280)]).toEqual([
    '100',
    '111',
    '001',
  ]);
  expect(whole.loudnessAt(440)).toBeGreaterThan(0.05);

  await draw(editor, 'Blur', [130, 10], [190, 70]);
  const blurred = (await downloaded(editor)).frameAt(0.5);
  expect(blurred.at(160, 40)[1]).toBeLessThan(225);
  expect(colourAt(blurred, 40, 280)).toBe('001');

  await chooseFromMenu(editor, 'More Tools', 'Background');
  await expect.poll(async () => (await storedRecords(editor, 'captures'))[0].background).toBeTruthy();
  const framed = (await downloaded(editor)).frameAt(0.5);
  const [left, top] = [(framed.width - 200) >> 1, (framed.height - 320) >> 1];
  expect(left).toBeGreaterThan(10);
  expect([colourAt(framed, left + 40, top + 100), colourAt(framed, left + 190, top + 300)]).toEqual([
    '100',
    '001',
  ]);
  expect(
    framed
      .at(framed.width - 3, framed.height - 3)
      .slice(0, 3)
      .some((value) => value > 40),
  ).toBe(true);
});

test('the library opens a WebM that has no index, and names what it cannot open', async ({ app }) => {
  const library = await openLibrary(app);
  const open = (name, bytes) =>
    chooseFiles(library, () => chooseFromMenu(library, 'More', 'Open Video'), [[name, bytes]]);
  const made = (name, ...options) => readFileSync(makeVideo(name, ...options));
  for (const [name, bytes, cause] of [
    ['old.mp4', made('old.mp4', '-c:v', 'mpeg4'), 'MPEG-4 Part 2'],
    ['studio.mov', made('studio.mov', '-c:v', 'prores'), 'Apple ProRes'],
    ['song.mp4', made('song.mp4', '-map', '1'), 'no picture'],
    ['long.mp4', made('long.mp4', '-an', '-vf', 'setpts=PTS*9000', '-fps_mode', 'vfr'), '2 hours'],
    ['cut.mp4', made('cut.mp4').subarray(0, 2000), 'damaged'],
  ]) {
    await open(name, bytes);
    await expect(library.getByRole('status')).toContainText(new RegExp(`${name} was not opened.*${cause}`));
  }
  expect(await storedRecords(library, 'captures')).toEqual([]);

  const live = await editorAfter(app, () => open('live.webm', made('live.webm', '-live', '1')));
  expect((await downloaded(live)).duration).toBeCloseTo(1, 0);
  const silent = await editorAfter(app, () => open('film.mp4', made('film.mp4', '-c:a', 'ac3')));
  await expect(silent.getByRole('status')).toContainText('AC-3');
  await expect(captureOf(silent)).toBeVisible();
  await expect(button(silent, 'Mute')).toBeDisabled();
});

test('the library asks whether a dropped video is to be opened or uploaded', async ({ app }) => {
  const library = await openLibrary(app);
  const video = ['demo.mp4', readFileSync(makeVideo('demo.mp4')).toString('base64')];
  const drop = (...files) =>
    library.evaluate((dropped) => {
      const dataTransfer = new DataTransfer();
      for (const [name, base64] of dropped)
        dataTransfer.items.add(new File([Uint8Array.fromBase64(base64)], name));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    }, files);
  const uploadCount = async () => (await storedRecords(library, 'uploads')).length;

  await drop(video);
  await button(library, 'Cancel').click();
  await expect(library.getByRole('dialog', { includeHidden: true })).toHaveCount(0);
  await drop(video);
  await expect(button(library, 'Open as Clip')).toBeFocused();
  const editor = await editorAfter(app, () => library.keyboard.press('Enter'));
  await expect(button(editor, 'Edit Clip')).toBeVisible();
  expect(await uploadCount()).toBe(0);

  await library.bringToFront();
  await drop(video);
  await button(library, 'Upload to Drive').click();
  await expect.poll(uploadCount).toBe(1);
  await drop(video, ['notes.txt', btoa('Notes')]);
  await expect.poll(uploadCount).toBe(3);
});
