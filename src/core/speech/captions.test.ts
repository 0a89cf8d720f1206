import fc from 'fast-check';
import { expect, test } from 'vitest';
import { captionCues, captionFile, cueAt } from './captions.ts';

const LINES = [
  { start: 0.5, end: 1.9996, text: 'Open the menu.' },
  { start: 3, end: 4, text: ' ' },
  { start: 3725.25, end: 3727, text: 'a <b> & c\n\n--> d' },
];

test('WebVTT escapes markup, and keeps a line break from ending a cue', () => {
  expect(captionFile(LINES, 'vtt')).toBe(
    'WEBVTT\n\n00:00:00.500 --> 00:00:02.000\nOpen the menu.\n\n01:02:05.250 --> 01:02:07.000\na &lt;b&gt; &amp; c --&gt; d\n',
  );
});

test('SRT numbers its cues, and breaks up tags and arrows', () => {
  expect(captionFile(LINES, 'srt')).toBe(
    '1\n00:00:00,500 --> 00:00:02,000\nOpen the menu.\n\n2\n01:02:05,250 --> 01:02:07,000\na <\u2060b> & c --\u2060> d\n',
  );
});

test('a long line becomes short cues that keep every word and fill its time', () => {
  fc.assert(
    fc.property(
      fc.array(fc.stringMatching(/^[a-z]{1,12}$/), { minLength: 1, maxLength: 90, size: 'max' }),
      (words) => {
        const cues = captionCues([{ start: 2, end: 20, text: words.join(' ') }]);
        expect(cues.flatMap(({ text }) => text.split(' '))).toEqual(words);
        expect([...cues.map(({ start }) => start), 20]).toEqual([2, ...cues.map(({ end }) => end)]);
        for (const { text } of cues) expect(text.length).toBeLessThan(97);
      },
    ),
    { seed: 1 },
  );
});

test('no cue shows in a pause', () => {
  expect([0, 0.5, 2.5].map((seconds) => cueAt(LINES, seconds))).toEqual([undefined, LINES[0], undefined]);
});
