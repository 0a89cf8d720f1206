// A picture that was stored with a release must export the very same pixels in every later one.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { Canvas, ImageData, loadImage, Path2D } from '@napi-rs/canvas';
import { expect, test, vi } from 'vitest';
import { readItem } from '../../core/capture/read-capture.ts';
import { redactPicture } from './picture.ts';

vi.stubGlobal('OffscreenCanvas', Canvas);
vi.stubGlobal('ImageData', ImageData);
vi.stubGlobal('Path2D', Path2D);

const FOLDER = new URL('../../../tests/released/', import.meta.url);

/** For each picture of a release, the size and digest of its export. Add a release here, and never change one. */
const DIGESTS = {
  '1.0.0': ['500x300 a7ac910fea65c1f2208c8d7277d3c9bd6c8d8338b3dd1d428f7eac63ed98ecbd'],
  '1.1.0': [
    '1252x528 bb23dd749345ce7321f37bdb1dacd5569a315a35dd8ff86dc9553d1a6c8ab0d5',
    '1280x773 58a3cf5bd7c7031195adb27f89ff4600248e102e795f0f812a82fd75f912f811',
    '1280x773 a2393e8eee8a00fcf8258251765bff0cf7b1dbd2b01232c14f04785bf45ef544',
    '500x300 a7ac910fea65c1f2208c8d7277d3c9bd6c8d8338b3dd1d428f7eac63ed98ecbd',
    '728x528 fcd3254317cff01910597564f442829067a77e109ff9de1ac94c6aa774f613d0',
    '480x320 4b14ca14b559622f190088961d82e068541f4894005e87f834ea41b6a21cbb7b',
  ],
};

/** Glyphs depend on the machine's fonts, so lettering counts by its text, font, colour and place instead. */
function digestOf(picture) {
  const hash = createHash('sha256');
  const contexts = Object.getPrototypeOf(new Canvas(1, 1).getContext('2d'));
  vi.spyOn(contexts, 'measureText').mockReturnValue({ fontBoundingBoxAscent: 16, fontBoundingBoxDescent: 4 });
  vi.spyOn(contexts, 'fillText').mockImplementation(function (text, x, y) {
    const { a, b, c, d, e, f } = this.getTransform();
    hash.update(JSON.stringify([text, this.font, this.fillStyle, this.textAlign, x, y, a, b, c, d, e, f]));
  });
  const flat = redactPicture(picture).flatten();
  const { data } = flat.getContext('2d').getImageData(0, 0, flat.width, flat.height);
  return `${flat.width}x${flat.height} ${hash.update(data).digest('hex')}`;
}

async function bitmapOf({ blob, region }) {
  const image = await loadImage(Buffer.from(blob.base64, 'base64'));
  const { x = 0, y = 0, width, height } = region ?? image;
  const canvas = new Canvas(width, height);
  canvas.getContext('2d').drawImage(image, -x, -y);
  return canvas;
}

test.each(readdirSync(FOLDER))('the pictures of %s export the same pixels as they did', async (release) => {
  const { stores } = JSON.parse(readFileSync(new URL(`${release}/library.json`, FOLDER), 'utf8'));
  const images = new Map(stores.images.records);
  const captures = stores.captures.records.map(([, record]) => readItem(record));
  const digests = [];
  for (const capture of captures.filter(({ kind }) => kind === 'picture'))
    digests.push(digestOf({ capture, bitmap: await bitmapOf(images.get(capture.source.id)) }));
  expect(digests).toEqual(DIGESTS[release]);
});
