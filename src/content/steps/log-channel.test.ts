import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Backlog, MAX_ENTRIES, truncate } from './log-channel.ts';

test.each([0, 3, MAX_ENTRIES, MAX_ENTRIES + 1, MAX_ENTRIES * 3 + 7])(
  'a backlog keeps the last of %i items',
  (count) => {
    const backlog = new Backlog<number>();
    const all = Array.from({ length: count }, (_, index) => index);
    for (const item of all) backlog.add(item);
    expect(backlog.take()).toEqual({
      items: all.slice(-MAX_ENTRIES),
      dropped: Math.max(0, count - MAX_ENTRIES),
    });
    expect(backlog.take()).toEqual({ items: [], dropped: 0 });
  },
);

test('a cut text fits, and ends on no part of a word', () => {
  const words = fc.array(fc.stringMatching(/^[a-z]{1,60}$/), { minLength: 1, maxLength: 30 });
  fc.assert(
    fc.property(words, fc.integer({ min: 70, max: 500 }), (given, length) => {
      const cut = truncate(given.join(' '), length);
      const kept = cut.replace(/ …$/, '').split(' ');
      expect(cut.length).toBeLessThanOrEqual(length);
      expect(kept).toEqual(given.slice(0, kept.length));
    }),
  );
});
