import { expect, test } from 'vitest';
import { type Capture, newCapture } from '../capture/capture.ts';
import { corners } from '../geometry/geometry.ts';
import { DEFAULT_STYLE, type Shape, type Timing } from '../shapes/shape.ts';
import { withoutRedundantBlurs } from './redundant-blurs.ts';

const clip: Capture = {
  ...newCapture('a', { id: 'a', width: 400, height: 300, scale: 1 }, { title: '', url: '' }),
  kind: 'clip',
  clip: { duration: 5, hasSound: false },
};
const blur = (id: string, width: number, timing?: Partial<Timing>): Shape => ({
  id,
  kind: 'blur',
  style: DEFAULT_STYLE,
  points: corners({ x: 10, y: 10, width, height: 20 }),
  timing: { start: 1, end: 4, ...timing },
});
const kept = (...blurs: Shape[]): string[] => withoutRedundantBlurs(clip, blurs).map(({ id }) => id);

test('a blur is dropped only if another holds it for all of its time', () => {
  const narrow = blur('narrow', 50);
  const path = [
    { seconds: 1, x: 0, y: 0 },
    { seconds: 2, x: 0, y: 5 },
  ];
  expect(kept(narrow, blur('wide', 90))).toEqual(['wide']);
  expect(kept(narrow, blur('twin', 50))).toEqual(['twin']);
  expect(kept(narrow, blur('brief', 90, { end: 3 }))).toEqual(['narrow', 'brief']);
  expect(kept(narrow, blur('moving', 90, { path }))).toEqual(['narrow', 'moving']);
});
