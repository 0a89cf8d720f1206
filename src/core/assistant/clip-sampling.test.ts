import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeSampling, fitClip } from './clip-sampling.ts';

test('any clip of up to two hours fits a free key’s tokens for a minute', () => {
  const clips = fc.record({ seconds: fc.integer({ min: 1, max: 7200 }), hasSound: fc.boolean() });
  fc.assert(
    fc.property(clips, fc.integer({ min: 0, max: 9000 }), (clip, textTokens) => {
      const { secondsPerFrame, resolution } = fitClip(clip, textTokens);
      const frames = Math.ceil(clip.seconds / secondsPerFrame);
      const tokens = frames * (resolution === 'high' ? 280 : 70) + (clip.hasSound ? 32 * clip.seconds : 0);
      expect(tokens + textTokens).toBeLessThanOrEqual(250_000);
    }),
  );
});

test.each([
  [13, true, undefined],
  [30, true, 'one frame every 3 s'],
  [60, true, 'one frame every 8 s'],
  [120, false, 'one frame every 9 s'],
  [90, true, 'one frame every 6 s at low resolution, where small text cannot be read'],
  [120, true, 'one frame every 31 s at low resolution, where small text cannot be read'],
])('%i minutes (with sound: %s) are lowered to %s', (minutes, hasSound, lowered) => {
  expect(describeSampling(fitClip({ seconds: minutes * 60, hasSound }, 1000))).toBe(lowered);
});
