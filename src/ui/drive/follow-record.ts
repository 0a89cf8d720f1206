import type { Signal } from '@preact/signals';
import type { DriveRecord } from '../../core/drive/record.ts';
import { onChange } from '../../services/store/changes.ts';
import { loadDriveRecord } from '../../services/store/drive-records.ts';
import { announceFailure } from '../state/announce.ts';
import { settingsLoaded } from '../state/settings.ts';

/** Keeps a signal filled with an item's Drive record. Returns a function to unsubscribe. */
export function followRecord(id: string, record: Signal<DriveRecord | undefined>): () => void {
  let isFollowed = true;
  async function load(): Promise<void> {
    const [loaded] = await Promise.all([loadDriveRecord(id), settingsLoaded]);
    if (isFollowed) record.value = loaded;
  }
  const refresh = (): Promise<void> => load().catch(announceFailure);
  const stopListening = onChange('drive', (changedId) => changedId === id && refresh());
  refresh();
  return () => {
    isFollowed = false;
    stopListening();
  };
}
