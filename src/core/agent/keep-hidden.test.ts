import { expect, test } from 'vitest';
import { newCapture } from '../capture/capture.ts';
import { unreadImage } from '../text/page-text.ts';
import { keepHidden, showsMore } from './keep-hidden.ts';

const source = { id: 'source', width: 400, height: 300, scale: 1 };
const clip = {
  ...newCapture('clip', source, { title: '', url: '' }),
  kind: 'clip',
  clip: { duration: 10, hasSound: true },
};
const sent = {
  ...clip,
  crop: { x: 0, y: 0, width: 200, height: 200 },
  trim: { start: 2, end: 8, isMuted: true },
};

test('a crop and a trim that have moved show only what both showed', () => {
  const now = {
    ...clip,
    crop: { x: 100, y: 100, width: 200, height: 200 },
    trim: { start: 0, end: 5, isMuted: false },
  };
  expect(showsMore(now, sent, unreadImage(source))).toBe(true);
  expect(keepHidden(now, sent)).toMatchObject({
    crop: { x: 100, y: 100, width: 100, height: 100 },
    trim: { start: 2, end: 5, isMuted: true },
  });
});

test('there is no copy when nothing that was sent is left', () => {
  expect(keepHidden({ ...clip, crop: { x: 300, y: 0, width: 50, height: 50 } }, sent)).toBeUndefined();
  expect(keepHidden({ ...clip, trim: { start: 8, end: 10, isMuted: false } }, sent)).toBeUndefined();
});
