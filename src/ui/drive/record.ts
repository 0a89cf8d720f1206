import type { Signal } from '@preact/signals';
import type { DriveRecord } from '../../core/drive-record.ts';
import { onChange } from '../../services/store/changes.ts';
import { loadDriveRecord } from '../../services/store/drive-records.ts';
import { announceFailure } from '../announce.ts';
import { settingsLoaded } from '../settings.ts';

const followers = new Set<{ id: string; refresh(): void }>();

// One listener serves a whole page of cards.
onChange('drive', (id) => {
  for (const follower of followers) if (follower.id === id) follower.refresh();
});

/** Keeps a signal filled with an item's Drive record. Returns a function that stops it. */
export function followRecord(id: string, record: Signal<DriveRecord | undefined>): () => void {
  async function load(): Promise<void> {
    const [loaded] = await Promise.all([loadDriveRecord(id), settingsLoaded]);
    if (followers.has(follower)) record.value = loaded;
  }
  const follower = { id, refresh: (): Promise<void> => load().catch(announceFailure) };
  followers.add(follower);
  follower.refresh();
  return () => followers.delete(follower);
}
