import 'fake-indexeddb/auto';
import { expect, test, vi } from 'vitest';
import { claimAnnouncement } from './secret-scans.ts';

test('a capture is announced once, also if release 1.0.0 announced it', async () => {
  const storage = Object.create({ removeItem: (key) => delete storage[key] });
  vi.stubGlobal('localStorage', Object.assign(storage, { screeningTold: 'old', other: 'kept' }));

  expect(await claimAnnouncement('old')).toBe(false);
  expect(Object.keys(storage)).toEqual(['other']);
  expect(await Promise.all([claimAnnouncement('new'), claimAnnouncement('new')])).toEqual([true, false]);
});
