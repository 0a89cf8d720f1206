import { expect, test } from 'vitest';
import { type Capture, newCapture } from '../capture/capture.ts';
import { DEFAULT_STYLE, type Shape } from '../shapes/shape.ts';
import { unreadImage } from '../text/page-text.ts';
import { redact } from './view.ts';

const source = { id: 'a', width: 400, height: 300, scale: 1 };
const clip: Capture = {
  ...newCapture('a', source, { title: 'Invoice 4471', url: '', isRecordedTab: true }),
  kind: 'clip',
  clip: { duration: 5, hasSound: false },
};
const mark = (kind: string): Shape => ({
  id: kind,
  kind,
  style: DEFAULT_STYLE,
  points: [
    { x: 10, y: 10 },
    { x: 90, y: 40 },
  ],
});

function titles(edits: Partial<Capture>): string[] {
  const view = redact({ capture: { ...clip, ...edits }, pageText: unreadImage(source) });
  return [view.publicOrigin.title, view.page.title, view.listing.title];
}

test('a recorded tab’s title leaves only while nothing in the picture is hidden', () => {
  expect(titles({ shapes: [mark('arrow')] })).toEqual(['Invoice 4471', 'Invoice 4471', 'Invoice 4471']);
  expect(titles({ shapes: [mark('blur')] })).toEqual(['Recording', 'Recording', 'Recording']);
  expect(titles({ crop: { x: 0, y: 50, width: 400, height: 250 } })).toEqual([
    'Recording',
    'Recording',
    'Invoice 4471',
  ]);
});
