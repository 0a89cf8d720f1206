import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newCapture, withEditsApplied } from '../capture/capture.ts';
import { withoutHiddenParts } from '../redaction/permanent-edits.ts';
import { redact } from '../redaction/view.ts';
import { makeCorrection } from './make-correction.ts';
import { resample } from './resample.ts';
import { countLostCorrections, unrecognizedSpans, withCorrections, withWords } from './transcript.ts';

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

const SPOKEN = {
  start: 1,
  end: 7,
  text: 'We deploy cooper netties today, said Jon.',
  voiced: [
    { start: 1.3, end: 4 },
    { start: 5.5, end: 6.7 },
  ],
};
const corrected = (typed) =>
  withCorrections({ lines: [SPOKEN], heardUntil: 10 }, SPOKEN, [makeCorrection(SPOKEN, SPOKEN.text, typed)]);
const textsOf = (stored) => redact(stored).transcript.map(({ text }) => text);

test('cuts that take only silence keep a correction, and leave an emptied line out', () => {
  const trim = { start: 1.2, end: 6.8, isMuted: false, cuts: [{ start: 4.2, end: 5.3 }] };
  const typed = 'We deploy Kubernetes today, said John.';
  for (const stored of [clip(trim, corrected(typed)), madePermanent(clip(trim, corrected(typed)))])
    expect([textsOf(stored), redact(stored).transcriptProgress]).toEqual([[typed], 1]);
  const emptied = redact(clip({ ...trim, start: 3 }, corrected('')));
  expect([emptied.transcript, emptied.transcriptProgress]).toEqual([[], 1]);
  expect(emptied.transcriptRows).toHaveLength(1);
});

test('a cut of other words keeps a correction, however the model hears its word the second time', () => {
  const trim = { start: 0, end: 4.5, isMuted: false };
  for (const [typed, heardAgain, shown, lost] of [
    [
      'We deploy Kubernetes today, said Jon.',
      'We deploy Cooper Netties today.',
      'We deploy Kubernetes today.',
      0,
    ],
    [
      'We deploy Kubernetes today, said Jon.',
      'We deploy cube or nets today.',
      'We deploy Kubernetes today.',
      0,
    ],
    [
      'We deploy Kubernetes today, said John.',
      'We deploy cooper netties today.',
      'We deploy Kubernetes today.',
      1,
    ],
    ['We will deploy today, said Jon.', 'We deploy cooper netties today.', 'We will deploy today.', 0],
  ]) {
    const stored = clip(trim, withWords(corrected(typed), { start: 1, end: 4.5 }, heardAgain));
    expect([textsOf(stored), countLostCorrections(stored.capture, stored.transcript)]).toEqual([
      [shown],
      lost,
    ]);
  }
});

test('a correction to a part of a line stays when the rest comes back', () => {
  const part = { start: 5, end: 7 };
  const transcript = withCorrections({ lines: [SPOKEN], heardUntil: 10 }, part, [
    makeCorrection(part, 'Said Jon.', 'Said John.'),
  ]);
  expect(textsOf(clip(null, transcript))).toEqual(['We deploy cooper netties today, said John.']);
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
