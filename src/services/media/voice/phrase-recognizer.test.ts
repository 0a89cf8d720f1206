import { expect, test, vi } from 'vitest';
import { BLOCK_MS, MICROPHONE_SAMPLE_RATE } from './pcm.ts';
import { PhraseRecognizer } from './phrase-recognizer.ts';

/** The stand-in for the model answers with the seconds of sound that it was given. */
function listenTo(...parts: [level: number, seconds: number][]) {
  const recognize = vi.fn(async (samples: Float32Array) =>
    String(samples.filter((sample) => sample > 0).length / MICROPHONE_SAMPLE_RATE),
  );
  const onWords = vi.fn();
  const recognizer = new PhraseRecognizer(recognize, new AbortController().signal, onWords);
  for (const [level, seconds] of parts)
    for (let time = 0; time < seconds * 1000; time += BLOCK_MS)
      recognizer.add(new Int16Array((MICROPHONE_SAMPLE_RATE * BLOCK_MS) / 1000).fill(level));
  return { recognizer, recognize, onWords };
}

test('a question is written at the pause after it, and not again at the end', async () => {
  const { recognizer, recognize, onWords } = listenTo([0, 2], [9000, 5], [0, 0.5]);
  await vi.waitFor(() => expect(onWords).toHaveBeenCalledWith('5'));
  expect(await recognizer.finish()).toBe('5');
  expect(recognize).toHaveBeenCalledTimes(1);
});

test('a short phrase is heard again with what follows, and a long one is not', async () => {
  const { recognizer } = listenTo([9000, 2], [0, 1], [9000, 5], [0, 1], [9000, 1]);
  expect(await recognizer.finish()).toBe('7 1');
});

test('speech without a pause is heard once, in pieces that the model can take', async () => {
  const pieces = (await listenTo([9000, 70]).recognizer.finish()).split(' ').map(Number);
  expect(Math.max(...pieces)).toBeLessThan(30);
  expect(pieces.reduce((sum, seconds) => sum + seconds)).toBeCloseTo(70);
});
