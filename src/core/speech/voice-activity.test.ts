import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FRAME_LENGTH, SPEECH_SAMPLE_RATE, SpeechSegmenter } from './voice-activity.ts';

/** Each part is a number of seconds and a level, which the detector takes as the probability of speech. */
function soundOf(...parts) {
  const lengths = parts.map(([seconds]) => Math.round(seconds * SPEECH_SAMPLE_RATE));
  const samples = new Float32Array(lengths.reduce((sum, length) => sum + length));
  let start = 0;
  for (const [index, length] of lengths.entries()) {
    samples.fill(parts[index][1], start, start + length);
    start += length;
  }
  return samples;
}

const detect = async (samples) =>
  Array.from({ length: samples.length / FRAME_LENGTH }, (_, frame) => samples[frame * FRAME_LENGTH]);

async function spansOf(samples, chunkLength = samples.length) {
  const [segmenter, spans] = [new SpeechSegmenter(detect), []];
  for (let start = 0; start < samples.length; start += chunkLength)
    spans.push(...(await segmenter.push(samples.subarray(start, start + chunkLength))));
  return [...spans, ...segmenter.flush()];
}
const timesOf = (spans) => spans.map(({ start, end }) => [start, end]);
const near = (...times) => times.map((time) => expect.closeTo(time, 0.8));

test('a pause ends a span, and a breath or a soft syllable does not', async () => {
  const sound = soundOf([2, 0], [1, 1], [0.3, 0], [1, 1], [1, 0.4], [2, 0], [1, 1]);
  expect(timesOf(await spansOf(sound))).toEqual([near(1.8, 5.5), near(7.1, 8.3)]);
});

test('silence and a click give no span, and are not held', async () => {
  const segmenter = new SpeechSegmenter(detect);
  expect(await segmenter.push(soundOf([5, 0], [0.05, 1], [5, 0.2]))).toEqual([]);
  expect(segmenter.settledUntil).toBeGreaterThan(9.5);
  expect(segmenter.flush()).toEqual([]);
});

test('a span is certain only if the detector was', async () => {
  const spans = await spansOf(soundOf([1, 0.7], [1, 0], [1, 1]));
  expect(spans.map(({ isCertain }) => isCertain)).toEqual([false, true]);
});

test('speech without a pause is cut where it is quietest, and none of it is lost', async () => {
  const spans = await spansOf(soundOf([9, 1], [0.16, 0.6], [6, 1]));
  expect(timesOf(spans)).toEqual([near(0, 9.08), near(9.08, 15.16)]);
  expect(spans[1].start).toBe(spans[0].end);
});

test('spans are in order, short enough for the model, and the same however the stream is chunked', async () => {
  const part = fc.tuple(
    fc.integer({ min: 1, max: 140 }).map((tenths) => tenths / 10),
    fc.constantFrom(0, 0.4, 1),
  );
  const parts = fc.array(part, { minLength: 1, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(parts, fc.integer({ min: 300, max: 50_000 }), async (parts, chunkLength) => {
      const sound = soundOf(...parts);
      const spans = await spansOf(sound, chunkLength);
      expect(timesOf(spans)).toEqual(timesOf(await spansOf(sound)));
      for (const [index, { start, end, samples }] of spans.entries()) {
        expect(start).toBeGreaterThanOrEqual(spans[index - 1]?.end ?? 0);
        expect(end - start).toBeLessThan(30);
        expect(samples.length / SPEECH_SAMPLE_RATE).toBeCloseTo(end - start);
      }
    }),
    { seed: 1, numRuns: 20 },
  );
});
