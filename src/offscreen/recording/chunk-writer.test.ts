import { expect, test, vi } from 'vitest';
import { gapSentences } from '../../core/gaps/describe.ts';
import { addChunk } from '../../services/store/recordings.ts';
import { createChunkWriter } from './chunk-writer.ts';

vi.mock('../../services/store/recordings.ts', () => ({ addChunk: vi.fn() }));

test.each([
  ['2 hours', 50_000],
  ['2 GB', 640_000],
])('a recording stops at %s with every chunk stored, at %i bytes a second', async (limit, size) => {
  addChunk.mockClear();
  const stop = vi.fn();
  const writer = createChunkWriter('clip', stop);
  let seconds = 0;
  while (stop.mock.calls.length === 0) {
    seconds += 10;
    writer.write({ blob: { size: size * 10 }, seconds });
  }
  await writer.written();
  expect(gapSentences([{ kind: stop.mock.calls[0][0] }])).toEqual([
    `Recording stopped at the limit of ${limit}.`,
  ]);
  expect(addChunk).toHaveBeenCalledTimes(seconds / 10);
  const shareUsed = Math.max(seconds / 7200, (seconds * size) / 2 ** 31);
  expect(shareUsed).toBeGreaterThan(0.99);
  expect(shareUsed).toBeLessThanOrEqual(1);
});
