import { expect, test } from 'vitest';
import { newClip } from '../capture/capture.ts';
import { hasUntouchedFrames } from './untouched-clip.ts';

const box = { x: 0, y: 0, width: 5, height: 5 };
const clip = newClip(
  'a',
  { id: 'a', ...box, scale: 1 },
  { title: '', url: '' },
  { duration: 9, hasSound: true },
);
const trim = { start: 0, end: 9, isMuted: false };

test.each([{}, { trim }, { trim: { ...trim, isMuted: true } }, { zooms: [], background: null }])(
  'the frames may be copied with %j',
  (fields) => expect(hasUntouchedFrames({ ...clip, ...fields })).toBe(true),
);

test.each([
  { crop: box },
  { shapes: [{ kind: 'blur' }] },
  { bubble: box },
  { trim: { ...trim, start: 1 } },
  { trim: { ...trim, cuts: [{ start: 2, end: 3 }] } },
  { trim: { ...trim, speed: 0.5 } },
  { editOfTomorrow: true },
])('they are encoded again with %j', (fields) =>
  expect(hasUntouchedFrames({ ...clip, ...fields })).toBe(false),
);
