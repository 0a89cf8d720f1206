import { expect, test } from 'vitest';
import { newCapture } from '../capture/capture.ts';
import { hiddenTextOf, maskAddress, maskFor } from './step-mask.ts';

const BLUR = {
  id: 'blur',
  kind: 'blur',
  points: [
    { x: 0, y: 0 },
    { x: 100, y: 20 },
  ],
  style: { colour: '#000000', width: 2 },
};

/** A picture of two lines. By default the first is blurred. */
const picture = (lines, marks: object = { shapes: [BLUR] }) => ({
  capture: {
    ...newCapture('a', { id: 'a', width: 100, height: 40, scale: 1 }, { title: '', url: '' }),
    ...marks,
  },
  pageText: {
    fragments: lines.map((text, line) => ({ text, lead: '\n', x: 0, y: 20 * line, width: 90, height: 20 })),
    unread: [],
  },
});
const maskOf = (...pictures) => maskFor(hiddenTextOf(pictures));

test.each([
  ['Tromsø', '/find?q=Troms%C3%B8&page=2', '/find?q=[hidden]&page=2'],
  ['Tromsø', '/in?next=%252Ffind%252FTroms%25C3%25B8', '/in?next=%2Ffind%2F[hidden]'],
  ['Tromsø', String.raw`{"city":"Troms\u00f8"}`, '{"city":"[hidden]"}'],
  ['Tromsø', '<b>Troms&#248;</b>', '<b>[hidden]</b>'],
  ['oslo', String.raw`"to\noslo"`, '"to [hidden]"'],
  ['田中太郎', encodeURIComponent('田中太郎'), '[hidden]'],
  ['Oslo', String.raw`caf%C3%A9 100% %E0%A4 \u00f8`, String.raw`caf%C3%A9 100% %E0%A4 \u00f8`],
])('with “%s” blurred, “%s” becomes “%s”', (word, text, masked) => {
  expect(maskOf(picture([word, 'Save']))(text)).toBe(masked);
});

test('a blurred word is masked even if it shows elsewhere', () => {
  expect(maskOf(picture(['Oslo', 'Oslo']), picture(['Oslo'], {}))('to Oslo')).toBe('to [hidden]');
  const mask = maskOf(picture(['ann@shop.test', 'ann@shop.test']));
  expect(mask('shop?to=ann%40shop.test ann@shop.test')).toBe('shop?to=[hidden] [hidden]');
});

test('a cropped word is masked unless another picture shows it', () => {
  const cropped = picture(['Save Oslo', 'City'], { crop: { x: 0, y: 20, width: 100, height: 20 } });
  expect(maskOf(cropped, picture(['Save'], {}))('Save Oslo City')).toBe('Save [hidden] City');
});

test('a masked address is still an address', () => {
  const mask = maskOf(picture(['https://acme.com/orders', 'Save']));
  expect(maskAddress('https://app.acme.com:8080/orders/7', mask)).toBe(
    'https://app.hidden.com:8080/[hidden]/7',
  );
});
