import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AudioClock } from './audio-clock.ts';

/** Plays pieces of 10 ms, each lost or held up as told, and gives when each was heard and where it went. */
function play(fates, pace = 1) {
  const clock = new AudioClock();
  let now = 0;
  return fates.flatMap(({ isLost, delay }, index) => {
    const heard = index * 0.01 * pace;
    if (isLost) return [];
    now = Math.max(now, heard + 0.01 + delay);
    const piece = { timestamp: 5000 + heard, duration: 0.01 };
    const placed = clock.place(piece, now - clock.ageOf(piece, now));
    return placed === undefined ? [] : [{ heard, placed }];
  });
}

const PROMPT = { isLost: false, delay: 0 };

test('sound that is only held up is written whole, with no gap', () => {
  const delays = fc.array(fc.double({ min: 0, max: 2, noNaN: true }), { maxLength: 200, size: 'max' });
  fc.assert(
    fc.property(delays, (later) => {
      const pieces = play([PROMPT, ...later.map((delay) => ({ ...PROMPT, delay }))]);
      expect(pieces).toHaveLength(later.length + 1);
      for (const { heard, placed } of pieces) expect(placed).toBeCloseTo(heard, 6);
    }),
  );
});

test('lost sound and a device that runs fast or slow do not put the rest out of step', () => {
  const fate = fc.record({ isLost: fc.boolean(), delay: fc.double({ min: 0, max: 0.5, noNaN: true }) });
  fc.assert(
    fc.property(
      fc.array(fate, { maxLength: 400, size: 'max' }),
      fc.constantFrom(0.2, 1, 1.1),
      (fates, pace) => {
        const pieces = play([PROMPT, ...fates], pace);
        expect(Math.max(...pieces.map(({ heard, placed }) => Math.abs(placed - heard)))).toBeLessThan(0.081);
      },
    ),
  );
});
