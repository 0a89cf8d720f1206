import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newCapture, withEditsApplied } from '../capture/capture.ts';
import { encloses, inset, overlaps } from '../geometry/geometry.ts';
import { DEFAULT_STYLE } from '../shapes/shape.ts';
import { hiddenTerms } from './hidden-terms.ts';
import { withoutHiddenParts } from './permanent-edits.ts';
import { redact } from './view.ts';

const visibleText = (capture, pageText) => redact({ capture, pageText }).text;
const keptText = (capture, pageText) =>
  withoutHiddenParts({ capture, pageText }, withEditsApplied(capture, 'b')).pageText;

const part = (text, x, y, lead) => ({ text, x, y, width: 10 * text.length, height: 20, lead });
const blur = ({ x, y, width, height }) => ({
  kind: 'blur',
  style: DEFAULT_STYLE,
  points: [
    { x, y },
    { x: x + width, y: y + height },
  ],
});
const captureWith = (blurs, crop = null) => ({
  ...newCapture('a', { id: 'a', width: 200, height: 100, scale: 1 }, { title: 'Hunter2 is ok', url: '' }),
  crop,
  shapes: blurs.map(blur),
});
const pageText = {
  fragments: [
    part('if', 0, 0, '\n'),
    part('hun', 20, 20, '\n  '),
    part('ter2', 50, 20),
    part('ok', 100, 20, ' '),
    part('end', 0, 40, '\n'),
  ],
  unread: [],
};

test('a word goes whole when a blur touches any part, and its line keeps its indentation', () => {
  expect(visibleText(captureWith([]), pageText)).toBe('if\n  hunter2 ok\nend');
  expect(visibleText(captureWith([{ x: 88, y: 20, width: 2, height: 20 }]), pageText)).toBe('if\n  ok\nend');
  expect(visibleText(captureWith([], { x: 0, y: 0, width: 70, height: 100 }), pageText)).toBe('if\nend');
});

test('no text is given of a place that is blurred or cropped, also once the edits are permanent', () => {
  const [place, length] = [fc.nat(90), fc.integer({ min: 1, max: 110 })];
  const box = fc.record({ x: place, y: place, width: length, height: length });
  fc.assert(
    fc.property(fc.array(box, { maxLength: 3 }), fc.option(box), (blurs, crop) => {
      const capture = captureWith(blurs, crop);
      const texts =
        visibleText(capture, pageText) +
        JSON.stringify(keptText(capture, pageText).fragments.map(({ text }) => text));
      for (const fragment of pageText.fragments) {
        const letters = inset(fragment, 1, 3);
        if (blurs.some((cover) => overlaps(cover, letters)) || (crop && !encloses(crop, letters)))
          expect(texts).not.toContain(fragment.text);
      }
    }),
  );
});

test('a hidden word that the title repeats stays known as hidden once the edits are permanent, and no other', () => {
  const permanent = keptText(captureWith([{ x: 0, y: 22, width: 60, height: 40 }]), pageText);
  expect([...hiddenTerms(permanent.fragments, permanent)]).toEqual(['hunter2', 'hunter']);
});
