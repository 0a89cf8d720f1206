import { readdir, readFile } from 'node:fs/promises';
import { makePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  captureOf,
  downloadFrom,
  editorAfter,
  exported,
  openImage,
  storedRecords,
} from '../../support/user/basics.ts';

const GREEN = makePng(80, 60, () => [0, 200, 0]);

/** Drops or pastes a file, as the browser would hand it to the page. */
const hand = (editor, how, bytes, name) =>
  editor.evaluate(
    ([type, base64, fileName]) => {
      const data = new DataTransfer();
      data.items.add(new File([Uint8Array.fromBase64(base64)], fileName));
      const event =
        type === 'drop'
          ? new DragEvent(type, { dataTransfer: data, bubbles: true })
          : new ClipboardEvent(type, { clipboardData: data, bubbles: true });
      document.body.dispatchEvent(event);
    },
    [how, bytes.toString('base64'), name],
  );

// Each file in tests/fixtures/images shows 64 × 32 pixels, red on the left and blue on the right.
test('every format opens upright and in colour, whatever the file is called', async ({ app }) => {
  const names = await readdir('tests/fixtures/images');
  expect(names).toHaveLength(13);
  for (const name of names) {
    const editor = await openImage(app, await readFile(`tests/fixtures/images/${name}`), 'Снимок <1>.txt');
    const image = await exported(editor);
    const rounded = (x) => image.at(x, 16).map((value) => Math.round(value / 255));
    expect([image.width, image.height, rounded(8), rounded(56)], name).toEqual([
      64,
      32,
      [1, 0, 0],
      [0, 0, 1],
    ]);
    await editor.close();
  }
  const clear = await exported(
    await openImage(
      app,
      makePng(2, 1, (x) => [0, 0, 255, x * 128]),
    ),
  );
  expect([clear.data[3], ...clear.data.subarray(4)]).toEqual([0, 0, 0, 255, 128]);
});

test('a refused file names its cause, and a second image gets a tab of its own', async ({ app }) => {
  const editor = await app.open(app.url('src/editor/index.html'));
  await hand(editor, 'paste', GREEN, 'image.png');
  await captureOf(editor).waitFor();

  function claiming(width, height) {
    const bytes = Buffer.from(GREEN);
    bytes.writeUInt32BE(width, 16);
    bytes.writeUInt32BE(height, 20);
    return bytes;
  }
  const halfOf = (bytes) => bytes.subarray(0, Math.floor(bytes.length * 0.8));
  const noisy = makePng(80, 60, (x, y) => [(x * y * 31) & 255, (x * x) & 255, y]);
  const refusals = [
    ['phone.jpg', Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic'), 'cannot read HEIC'],
    ['layers.png', Buffer.from('8BPS\0\x01'), 'PSD'],
    ['paper.png', Buffer.from('%PDF-1.7'), 'a PDF'],
    ['new.png', Buffer.from([0xff, 0x0a, 0]), 'JPEG XL'],
    ['film.png', Buffer.from('\0\0\0\x18ftypisom'), 'a video'],
    ['vast.svg', Buffer.from('<svg width="20000" height="20000"/>'), '150 megapixels'],
    ['cut.tiff', (await readFile('tests/fixtures/images/lzw.tiff')).subarray(0, 100), 'damaged'],
    ['notes.png', Buffer.from('Just words'), 'not a PNG'],
    ['empty.png', Buffer.alloc(0), 'is empty'],
    ['cut.png', halfOf(noisy), 'damaged'],
    ['cut.jpg', halfOf(await readFile('tests/fixtures/images/exif-turned.jpg')), 'damaged'],
    ['long.png', claiming(10, 65_001), '65,000 px a side'],
    ['vast.png', claiming(13_000, 12_000), '150 megapixels'],
  ];
  for (const [name, bytes, cause] of refusals) {
    await hand(editor, 'drop', bytes, name);
    await expect(editor.getByRole('status')).toContainText(new RegExp(`${name} was not opened.*${cause}`));
  }
  expect(await storedRecords(editor, 'captures')).toHaveLength(1);

  const second = await editorAfter(app, () => hand(editor, 'drop', noisy, 'other.png'));
  expect((await exported(second)).count([0, 200, 0])).toBe(0);
  await editor.reload();
  expect((await exported(editor)).count([0, 200, 0])).toBe(80 * 60);
});

test('nothing in an SVG runs or loads, and a click or key waits for the picture', async ({ app, site }) => {
  const outside = site.add(GREEN, { headers: { 'content-type': 'image/png' } });
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="80" height="60"><rect width="80" height="60" fill="red"/>
    <image href="${outside}" width="80" height="60"/><script>document.querySelector('rect').remove()</script></svg>`;
  const editor = await openImage(app, Buffer.from(svg));
  expect((await exported(editor)).count([255, 0, 0])).toBe(80 * 60);

  // An editor waits for this lock before it loads its capture.
  const waiting = await app.open(app.url('src/settings/index.html'));
  const lock = `making-${new URL(editor.url()).searchParams.get('id')}`;
  for (const ask of [() => button(editor, 'Download').click(), () => editor.keyboard.press('Control+s')]) {
    await waiting.evaluate(
      (name) => new Promise((held) => navigator.locks.request(name, () => new Promise(() => held()))),
      lock,
    );
    await editor.bringToFront();
    await editor.reload();
    await button(editor, 'Download').waitFor();
    await ask();
    await expect(captureOf(editor)).toBeHidden();
    expect((await downloadFrom(editor, () => waiting.reload())).name).toMatch(/\.png$/);
  }
});
