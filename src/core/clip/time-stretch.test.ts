import { expect, test } from 'vitest';
import { timeStretch } from './time-stretch.ts';

const RATE = 16_000;

test.each([0.5, 0.75, 1.25, 2, 4])(
  'at %f times the speed, a tone keeps its pitch, level and place',
  async (speed) => {
    // The left channel is silent. The right one has a tone from its second second on.
    const sound = Float32Array.from({ length: 6 * RATE }, (_, index) =>
      index % 2 && index >= 2 * RATE ? Math.sin((Math.PI * 110 * index) / RATE) : 0,
    );
    const blocks = Array.from({ length: sound.length / 320 }, (_, at) =>
      sound.slice(at * 320, at * 320 + 320),
    );
    const stretched = [];
    for await (const block of timeStretch(blocks, { sampleRate: RATE, numberOfChannels: 2 }, speed))
      stretched.push(...block);
    const [left, right] = [0, 1].map((channel) => stretched.filter((_, index) => index % 2 === channel));
    expect([right.length, left.some(Boolean)]).toEqual([Math.round((3 * RATE) / speed), false]);
    expect(Math.abs(right.findIndex((sample) => sample > 0.3) / RATE - 1 / speed)).toBeLessThan(0.04);
    const tone = right.slice((1.5 * RATE) / speed).slice(0, RATE * 0.3);
    expect(Math.abs(tone.filter((sample, at) => sample > 0 && tone[at - 1] <= 0).length - 33)).toBeLessThan(
      2,
    );
    expect(tone.reduce((sum, sample) => sum + sample ** 2, 0) / tone.length).toBeCloseTo(0.5, 1);
  },
);
