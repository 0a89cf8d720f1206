import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { decodePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import { chooseFromMenu, exported, openImage, storedRecords } from '../../support/user/basics.ts';
import { chooseFiles } from '../../support/user/library.ts';

const convert = (...options) => execFileSync('convert', options, { maxBuffer: Infinity });

/** ImageMagick's photo of a rose, whose odd width leaves padding at the end of a row. */
function rose(options, name = 'rose.tiff') {
  const path = test.info().outputPath(name);
  convert('rose:', '-crop', '69x46+0+0', '+repage', ...options.split(' '), path);
  return path;
}

const GREY = '-colorspace Gray';
const FADED = '-alpha set -channel A -fx 0.5+i/w/2 +channel';
const FLOAT = '-define quantum:format=floating-point';

test('every kind of TIFF that opens has the pixels that ImageMagick reads from it', async ({ app }) => {
  for (const options of [
    '-colorspace CMYK -depth 16',
    `-colorspace CMYK -depth 8 ${FADED} -compress zip`,
    `${GREY} -depth 2`,
    `${GREY} -depth 4 -compress rle`,
    `${GREY} -depth 12 -compress none`,
    `${GREY} -depth 16 ${FADED} -compress lzw -define tiff:endian=msb`,
    `${GREY} -depth 32 -compress none`,
    `${FLOAT} -depth 32 -compress zip -define tiff:predictor=1 -define tiff:endian=msb`,
    `${FLOAT} -depth 16 -compress lzw -define tiff:predictor=1`,
    `${FADED} -define tiff:alpha=associated`,
    '-depth 10 -compress none',
    '-depth 16 -define tiff:tile-geometry=16x16 -compress zip',
    '-colors 12 -type Palette',
    '-monochrome -compress group4',
    '-compress jpeg -quality 100',
  ]) {
    const path = rose(options);
    const wanted = decodePng(convert(path, '-colorspace', 'sRGB', '-depth', '8', 'png32:-'));
    const editor = await openImage(app, readFileSync(path), 'rose.tiff');
    const { data } = await exported(editor);
    const differences = wanted.data.map((value, at) => Math.abs(value - data[at]));
    expect.soft([data.length, Math.max(...differences) <= 4], options).toEqual([wanted.data.length, true]);
    await editor.close();
  }
});

test('a TIFF that would open wrongly is refused by the name of its kind', async ({ app }) => {
  const editor = await app.open(app.url('src/editor/index.html'));
  const oldLzw = readFileSync(rose('-compress lzw'));
  oldLzw.set([0, 1], 8);
  for (const [bytes, kind] of [
    [oldLzw, 'old dialect of LZW'],
    [readFileSync(rose(`${FLOAT} -depth 32 -compress zip`)), '32-bit floating point with a predictor'],
    [readFileSync(rose('-define quantum:format=signed -depth 16')), 'signed'],
    [readFileSync(rose('-colorspace Lab')), 'Lab colour'],
    [readFileSync(rose('-interlace plane')), 'separate colour planes'],
  ]) {
    await chooseFiles(editor, () => editor.keyboard.press('Control+o'), [['scan.tif', bytes]]);
    await expect(editor.getByText(new RegExp(`cannot read a TIFF with.*${kind}`))).toBeVisible();
  }
  expect(await storedRecords(editor, 'captures')).toEqual([]);
});

test('Measure uses the scale that a file states, or else 1, and the user can change it', async ({ app }) => {
  const bar = [
    '-size',
    '3000x600',
    'xc:white',
    '-draw',
    'rectangle 1000,100 1199,499',
    '-units',
    'PixelsPerInch',
  ];
  for (const [format, density, scale] of [
    ['png', 72, '1'],
    ['png', 300, '1'],
    ['png', 144, '2'],
    ['tiff', 144, '2'],
    ['jpeg', 192, '2'],
  ]) {
    const editor = await openImage(app, convert(...bar, '-density', `${density}`, `${format}:-`));
    await chooseFromMenu(editor, 'More Tools', 'Measure');
    await expect(editor.getByLabel('Scale')).toHaveValue(scale);
    if (density !== 72) continue;
    const { x, y, width, height } = await editor.getByRole('img', { name: 'Capture' }).boundingBox();
    const measure = () => editor.mouse.click(x + (width * 1100) / 3000, y + height / 2);
    await measure();
    await expect(editor.getByRole('status')).toHaveText('200 px');
    await editor.getByLabel('Scale').selectOption('2');
    await measure();
    await expect(editor.getByRole('status')).toHaveText('100 px');
    const ratios = async () =>
      (await storedRecords(editor, 'captures'))[0].shapes.map(({ pixelRatio }) => pixelRatio);
    await expect.poll(ratios).toEqual([2, 2]);
  }
});
