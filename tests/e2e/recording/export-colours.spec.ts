import { readFileSync } from 'node:fs';
import { expect, test } from '../../support/test.ts';
import {
  button,
  chooseFromMenu,
  downloadFrom,
  drag,
  draw,
  onPicture,
  openImage,
  storedRecords,
} from '../../support/user/basics.ts';
import { ffmpeg, readVideo } from '../../support/user/recording.ts';

const [GREEN, ORANGE] = [
  [40, 160, 80],
  [230, 120, 30],
];

/** Green, with an orange square from 100 to 200. */
function makeVideo(matrix, primaries, range) {
  const path = test.info().outputPath('squares.webm');
  const picture = `color=0x28A050:s=640x400:r=10:d=0.5,format=rgb24[ground];
    color=0xE6781E:s=100x100:r=10:d=0.5,format=rgb24[square]; [ground][square]overlay=100:100:format=rgb,
    scale=out_color_matrix=${matrix}:out_range=${range},format=yuv420p`;
  const tags = ['-colorspace', matrix, '-color_range', range, '-color_primaries', primaries];
  ffmpeg('-filter_complex', picture, ...tags, '-color_trc', 'iec61966-2-1', '-c:v', 'libvpx-vp9', path);
  return readFileSync(path);
}

const distance = (colour, wanted) => Math.max(...wanted.map((value, at) => Math.abs(value - colour[at])));

async function exportedFrame(editor, format) {
  await button(editor, 'Export Options').click();
  await editor.getByRole('radio', { name: format }).check();
  const { bytes } = await downloadFrom(editor, () => button(editor, `Download as ${format}`).click());
  return readVideo(bytes).frameAt(0.2);
}

for (const [matrix, primaries, range] of [
  ['bt709', 'bt709', 'tv'],
  ['smpte170m', 'smpte170m', 'pc'],
  ['smpte170m', 'bt709', 'tv'],
])
  test(`a video in ${matrix}, ${primaries} and ${range} range keeps its colours, and so do its marks`, async ({
    app,
  }) => {
    const editor = await openImage(app, makeVideo(matrix, primaries, range), 'squares.webm');
    const stored = async () => (await storedRecords(editor, 'captures'))[0];
    await draw(editor, 'Blur', [150, 90], [220, 210]);
    await draw(editor, 'Rectangle', [300, 100], [400, 200]);
    await draw(editor, 'Crop', [40, 20], [560, 340]);
    await editor.keyboard.press('Enter');
    await expect.poll(async () => (await stored()).crop).toMatchObject({ x: 40, y: 20 });
    const ink = [...Buffer.from((await stored()).shapes[1].style.colour.slice(1), 'hex')];

    for (const format of ['WebM', 'MP4']) {
      const frame = await exportedFrame(editor, format);
      const at = (x, y) => frame.at(x - 40, y - 20);
      expect([frame.width, frame.height]).toEqual([520, 320]);
      expect(distance(at(80, 60), GREEN)).toBeLessThan(6);
      expect(distance(at(120, 150), ORANGE)).toBeLessThan(6);
      expect(distance(at(175, 150), ORANGE)).toBeGreaterThan(60);
      expect(distance(at(350, 100), ink)).toBeLessThan(30);
    }

    // A loupe needs the picture under it, so these frames go through a canvas.
    await chooseFromMenu(editor, 'More Tools', 'Magnify');
    await drag(editor, ...(await onPicture(editor, [65, 120], [100, 155])));
    await expect.poll(async () => (await stored()).shapes).toHaveLength(3);
    const [from, to] = [(await stored()).shapes[2].points[0], (await stored()).shapes[2].points.at(-1)];
    const frame = await exportedFrame(editor, 'WebM');
    const middle = [(from.x + to.x) / 2 - 40, (from.y + to.y) / 2 - 20].map(Math.round);
    expect(distance(frame.at(...middle), ORANGE)).toBeLessThan(10);
  });
