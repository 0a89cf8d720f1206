import { expect, test } from 'vitest';
import { BLOCK_MS } from './pcm.ts';
import { detectVoiceActivity } from './utterance.ts';

const at = (loudness: number, seconds: number): number[] =>
  Array(Math.round((seconds * 1000) / BLOCK_MS)).fill(loudness);

test.each([
  ['someone who has not begun', [at(0.001, 5)], false, false],
  ['a silent room', [at(0.001, 8)], false, true],
  ['a humming room', [at(0.02, 8)], false, true],
  ['a click', [at(0, 1), at(0.5, 0.1), at(0, 8)], false, true],
  ['a pause for thought', [at(0.1, 1), at(0.001, 1.2)], true, false],
  ['speech from the first moment', [at(0.1, 3)], true, false],
  ['a quiet voice', [at(0.01, 1), at(0.001, 2)], true, true],
  ['speech over a hum', [at(0.02, 1), at(0.2, 2), at(0.02, 2)], true, true],
])('%s', (_name, stretches, hasSpeech, isOver) => {
  expect(detectVoiceActivity(stretches.flat())).toEqual({ hasSpeech, isOver });
});
