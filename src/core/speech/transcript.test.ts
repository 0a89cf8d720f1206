import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newCapture, withEditsApplied } from '../capture/capture.ts';
import { withoutHiddenParts } from '../redaction/permanent-edits.ts';
import { redact } from '../redaction/view.ts';
import { resample } from './resample.ts';
import { unrecognizedSpans, withWords } from './transcript.ts';

const LINES = [
  { start: 1, end: 3, text: 'Alpha comes first.' },
  { start: 4, end: 6, text: 'Bravo follows.' },
  { start: 7, end: 9, text: 'Charlie ends it.' },
];

const clip = (trim = null, transcript = { lines: LINES, heardUntil: 10 }) => ({
  capture: {
    ...newCapture('a', { id: 'a', width: 9, height: 9, scale: 1 }, { title: 'Recording', url: '' }),
    kind: 'clip',
    clip: { duration: 10, hasSound: true },
    trim,
  },
  pageText: { fragments: [], unread: [] },
  transcript,
});

function madePermanent(stored) {
  const capture = withEditsApplied(stored.capture, 'b');
  return { capture, ...withoutHiddenParts(stored, capture) };
}

test('a line leaves, and survives Make Permanent, only if all of it can be heard', () => {
  const tenths = fc.integer({ min: 0, max: 100 }).map((count) => count / 10);
  fc.assert(
    fc.property(tenths, tenths, fc.boolean(), (a, b, isMuted) => {
      const trim = { start: Math.min(a, b), end: Math.max(a, b), isMuted };
      const [view, permanent] = [redact(clip(trim)), madePermanent(clip(trim))];
      const kept = LINES.filter(({ start, end }) => !isMuted && start >= trim.start && end <= trim.end);
      const expected = kept.map(({ start, text }) => ({ start: start - trim.start, text }));
      expect(view.transcript).toMatchObject(expected);
      expect(redact(permanent).transcript).toMatchObject(expected);
      for (const { text } of LINES.filter((line) => !kept.includes(line)))
        expect(JSON.stringify([view.listing, view.publicOrigin, permanent])).not.toContain(text.slice(0, 5));
    }),
  );
});

test('the kept part of a line waits to be recognised again, and undoing the trim brings the line back', () => {
  const trim = { start: 2, end: 10, isMuted: false };
  const stored = clip(trim);
  const permanent = madePermanent(stored);
  expect(redact(stored).transcriptProgress).toBeLessThan(1);
  expect(unrecognizedSpans(stored.capture, stored.transcript)).toMatchObject([{ start: 2, end: 3 }]);
  expect(unrecognizedSpans(permanent.capture, permanent.transcript)).toMatchObject([{ start: 0, end: 1 }]);

  const transcript = withWords(stored.transcript, { start: 2, end: 3 }, 'First.');
  expect(redact(clip(trim, transcript))).toMatchObject({
    transcriptProgress: 1,
    listing: { title: 'First. Bravo follows. Charlie ends it' },
  });
  expect(redact(clip(null, transcript)).transcript).toMatchObject(LINES);
  expect(redact(clip({ ...trim, start: 2.5 }, transcript)).transcript).toHaveLength(2);
});

test('a hidden word is masked in the transcript and the title', () => {
  const view = redact({ ...clip(), pageText: { fragments: [], unread: [], burntTerms: ['alpha'] } });
  expect(view.transcript[0].text).toBe('[hidden] comes first.');
  expect([view.listing.title.slice(0, 9), view.publicOrigin.title]).toEqual(['••• comes', '']);
});

test.each([8000, 44_100, 48_000])(
  'resampling from %i Hz keeps speech, and drops what is too high',
  (rate) => {
    function peakAt(hertz) {
      const tone = Float32Array.from({ length: rate / 10 }, (_, at) =>
        Math.sin((2 * Math.PI * hertz * at) / rate),
      );
      return Math.max(...resample(tone, rate, 16_000).subarray(100, -100));
    }
    expect(peakAt(1000)).toBeCloseTo(1, 1);
    if (rate > 24_000) expect(peakAt(11_000)).toBeLessThan(0.03);
  },
);
