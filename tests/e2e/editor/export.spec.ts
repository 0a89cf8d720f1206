import { crc32, deflateSync } from 'node:zlib';
import { Canvas, loadImage } from '@napi-rs/canvas';
import { drawnPage, hasPoppler, pagesOf, pdfInfo } from '../../support/pdf.ts';
import { decodePng, makePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  captureOf,
  captureRegion,
  chooseFromMenu,
  downloadFrom,
  draw,
  exported,
  openImage,
  openSettings,
} from '../../support/user/basics.ts';
import { connectDrive, savedToDrive } from '../../support/user/drive.ts';

const radio = (page, name) => page.getByRole('radio', { name, exact: true });
const rgbOf = ({ data }) => Buffer.from(data.filter((_, i) => i % 4 < 3));

async function exportAs(editor, format, { name, quality, paper } = {}) {
  await button(editor, 'Export Options').click();
  await radio(editor, format).check();
  if (name !== undefined) await editor.getByLabel('File name').fill(name);
  if (quality) await editor.getByLabel('Quality').fill(String(quality));
  if (paper) await radio(editor, paper).check();
  return downloadFrom(editor, () => button(editor, `Download as ${format}`).click());
}

/** Gives `[red, green, blue, alpha]` at a place in an image of any format. */
async function sampler(bytes) {
  const image = await loadImage(bytes);
  const context = new Canvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return (x, y) => [...context.getImageData(x, y, 1, 1).data];
}

const near = (colour) => colour.map((value) => expect.closeTo(value, -1));

function pngChunk(type, data) {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

/** A grey PNG of one shade to a row, which is quick to make at any size. */
function stripedPng(width, height, shadeAt) {
  const header = Buffer.from([...Buffer.alloc(8), 8, 0, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const rows = Buffer.alloc((width + 1) * height);
  for (let y = 0; y < height; y++) rows.fill(shadeAt(y), y * (width + 1) + 1, (y + 1) * (width + 1));
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    pngChunk('IHDR', header),
    pngChunk('IDAT', deflateSync(rows, { level: 1 })),
    pngChunk('IEND', Buffer.alloc(0)),
  ]);
}

test('every format shows the blurred capture, under the typed name', async ({ app, site }) => {
  const editor = await captureRegion(app, await app.open(site.url('secret.html')));
  expect((await exported(editor)).at(160, 120)).toEqual([255, 0, 255]);
  await draw(editor, 'Blur', [95, 95], [225, 145]);
  const { name, bytes } = await downloadFrom(editor);
  expect(name).toMatch(/^screenshot-\d{4}(-\d\d){5}\.png$/);
  const png = decodePng(bytes);
  expect(png.count([255, 0, 255])).toBe(0);

  for (const [format, extension, signature] of [
    ['JPEG', 'jpg', 'JFIF'],
    ['WebP', 'webp', 'WEBP'],
  ]) {
    const rough = await exportAs(editor, format, { quality: 10, name: 'bug: 1/2.png' });
    const fine = await exportAs(editor, format, { quality: 99 });
    expect(fine.name).toBe(`bug- 1-2.${extension}`);
    expect(fine.bytes.toString('latin1', 0, 12)).toContain(signature);
    expect(rough.bytes.length).toBeLessThan(fine.bytes.length);
    expect((await sampler(fine.bytes))(160, 120)).toEqual(near([...png.at(160, 120), 255]));
  }

  const pages = await pagesOf((await exportAs(editor, 'PDF')).bytes);
  expect(pages).toMatchObject([{ width: 450, height: 300 }]);
  expect(pages[0].rgb().equals(rgbOf(png))).toBe(true);
  // The menu's format is not the default, but its name is the capture's.
  expect((await downloadFrom(editor)).name).toBe('bug- 1-2.png');

  await button(editor, 'Export Options').click();
  await editor.getByLabel('File name').fill('con.\u202e100%20 👍🏽 日本語..');
  const entered = await downloadFrom(editor, () => editor.keyboard.press('Enter'));
  expect(entered.name).toBe('_con.100%20 👍🏽 日本語.pdf');
});

test('Settings choose the format of one click, and the name here and in Drive', async ({
  app,
  site,
  google,
}) => {
  const settings = await connectDrive(app);
  await radio(settings, 'JPEG').check();
  await settings.getByLabel('File name template').fill('{title} on {host}');
  await expect(settings.getByText('Quarterly report on example.com.jpg')).toBeVisible();

  const page = await app.open(site.url('grid.html'));
  await page.evaluate(() => {
    document.title = 'Plan: <A|B>';
  });
  const editor = await captureRegion(app, page);
  const stem = `Plan- -A-B on ${new URL(page.url()).hostname}`;
  const { name, bytes } = await downloadFrom(editor);
  expect([name, bytes.toString('hex', 0, 2)]).toEqual([`${stem}.jpg`, 'ffd8']);
  await savedToDrive(editor);
  expect(google.drive.files()).toMatchObject([{ name: `${stem}.png` }]);
  await expect(radio(await openSettings(app), 'JPEG')).toBeChecked();
});

test('a title that repeats a blurred word leaves the name, also of a file with a link', async ({
  app,
  site,
  google,
}) => {
  const settings = await connectDrive(app);
  await settings.getByLabel('File name template').fill('shot {title}');
  await expect(settings.getByText('shot Quarterly report.png')).toBeVisible();
  const page = await app.open(
    site.add(
      '<title>Bid for Northwind</title><p style="position: absolute; margin: 0; left: 100px; top: 100px">Northwind',
    ),
  );
  const editor = await captureRegion(app, page);
  await button(editor, 'Get Drive Link').click();
  await expect(editor.getByText('Link copied.')).toBeVisible();
  const names = () => google.drive.files().map(({ name }) => name);
  expect(names()).toEqual(['shot Bid for Northwind.png']);

  await draw(editor, 'Blur', [50, 50], [200, 90]);
  await button(editor, 'Update Link').click();
  await savedToDrive(editor);
  expect(names()).toEqual(['shot.png']);
  expect((await downloadFrom(editor)).name).toBe('shot.png');
  await button(editor, 'Export Options').click();
  await expect(editor.getByLabel('File name')).toHaveValue('shot');
});

test('transparency is kept or turns white, and the source’s metadata is gone', async ({ app }) => {
  const plain = makePng(200, 100, (x) => (x < 100 ? [200, 0, 0] : [0, 0, 0, 0]));
  const note = pngChunk('tEXt', Buffer.from('Author\0private-note'));
  const editor = await openImage(app, Buffer.concat([plain.subarray(0, 33), note, plain.subarray(33)]));
  for (const [format, clear] of [
    ['JPEG', [255, 255, 255, 255]],
    ['PNG', [0, 0, 0, 0]],
    ['WebP', [0, 0, 0, 0]],
  ]) {
    const { bytes } = await exportAs(editor, format);
    const at = await sampler(bytes);
    expect([at(50, 50), at(150, 50)]).toEqual([near([200, 0, 0, 255]), near(clear)]);
    expect(bytes.includes('private-note')).toBe(false);
  }
  const [page] = await pagesOf((await exportAs(editor, 'PDF')).bytes);
  expect([...page.rgb().subarray(99 * 3, 101 * 3)]).toEqual([200, 0, 0, 255, 255, 255]);
});

test('another program reads the PDF: upright, in its margins, with no metadata', async ({ app }) => {
  test.skip(!hasPoppler, 'Needs pdftoppm and pdfinfo, from poppler-utils.');
  const editor = await openImage(
    app,
    makePng(400, 2500, (x, y) => [x < 200 ? 255 : 0, y < 100 ? 255 : 0, 0]),
  );
  const { bytes } = await exportAs(editor, 'PDF', { paper: 'A4' });
  expect(pdfInfo(bytes)).toMatch(/Pages: +3\n.*\(A4\)/s);
  expect(pdfInfo(bytes)).not.toMatch(/Title|Author|Creator|Producer|Date|Metadata Stream: +yes/);
  const { at } = drawnPage(bytes);
  expect([at(300, 20), at(300, 80), at(500, 80), at(300, 900)]).toEqual([
    [255, 255, 255],
    [255, 255, 0],
    [0, 255, 0],
    [255, 0, 0],
  ]);
});

test('a 1,920 × 60,000 capture exports whole as PNG and PDF, and WebP says why it cannot', async ({
  app,
}) => {
  // Rows all differ within a "line of text" of 30, and a blank gap of 10 follows each.
  const shadeAt = (y) => (y % 40 < 30 ? y % 251 : 255);
  const editor = await openImage(app, stripedPng(1920, 60_000, shadeAt));
  await editor.getByLabel('Canvas').evaluate((scroller) => scroller.scrollTo(0, scroller.scrollHeight));
  const { x, y, width, height } = await captureOf(editor).boundingBox();
  const nearTheEnd = { clip: { x: x + 99, y: y + height - (25 * width) / 1920, width: 1, height: 1 } };
  await expect
    .poll(async () => decodePng(await editor.screenshot(nearTheEnd)).at(0, 0)[0])
    .toBeCloseTo(shadeAt(59_975), -1);
  expect(
    await editor
      .locator('canvas')
      .first()
      .evaluate((stage) => stage.height <= innerHeight),
  ).toBe(true);

  await button(editor, 'Export Options').click();
  await radio(editor, 'WebP').check();
  await button(editor, 'Download as WebP').click();
  await expect(
    editor.getByText('at most 16,383 px a side, and this picture is 1,920 × 60,000'),
  ).toBeVisible();

  const at = await sampler((await downloadFrom(editor)).bytes);
  expect([at(0, 1)[0], at(1919, 59_989)[0]]).toEqual([shadeAt(1), shadeAt(59_989)]);

  const onePage = await pagesOf((await exportAs(editor, 'PDF')).bytes);
  expect(onePage).toMatchObject([{ height: 14_400, rows: 60_000 }]);

  const shades = [];
  for (const page of await pagesOf((await exportAs(editor, 'PDF', { paper: 'Letter' })).bytes)) {
    const rgb = page.rgb();
    for (let row = 1; row <= page.rows; row++) shades.push(rgb[row * 1920 * 3 - 1]);
    expect([page.width, page.height, shades.at(-1)]).toEqual([612, 792, 255]);
  }
  expect(shades).toEqual(Array.from({ length: 60_000 }, (_, y) => shadeAt(y)));
});

test('JPEG and PDF hold the background, and a transparent one becomes white', async ({ app }) => {
  const editor = await openImage(
    app,
    makePng(300, 200, () => [0, 0, 255]),
  );
  await chooseFromMenu(editor, 'More Tools', 'Background');
  await radio(editor, 'Dark').check();
  const png = await exported(editor);
  const [page] = await pagesOf((await exportAs(editor, 'PDF')).bytes);
  expect(page.rgb().equals(rgbOf(png))).toBe(true);
  const jpeg = await sampler((await exportAs(editor, 'JPEG', { quality: 99 })).bytes);
  for (const [x, y] of [
    [5, 5],
    [200, 200],
    [png.width - 5, png.height - 5],
  ])
    expect(jpeg(x, y)).toEqual(near([...png.at(x, y), 255]));

  await radio(editor, 'Transparent').check();
  const [bare] = await pagesOf((await exportAs(editor, 'PDF')).bytes);
  expect([...bare.rgb().subarray(0, 3)]).toEqual([255, 255, 255]);
  expect((await sampler((await exportAs(editor, 'JPEG')).bytes))(0, 0)).toEqual(near([255, 255, 255, 255]));
});
