import { computed, effect, signal } from '@preact/signals';
import { isLive } from '../../core/drive-connection.ts';
import { type DriveRecord, type DriveState, driveState } from '../../core/drive-record.ts';
import { callDrive } from '../../services/messages/drive-calls.ts';
import { onChange } from '../../services/store/changes.ts';
import { loadDriveRecord } from '../../services/store/drive-records.ts';
import { announceFailure } from '../../ui/announce.ts';
import { settings, settingsLoaded } from '../../ui/settings.ts';
import { captureId, picture, saveProblem } from '../document/stored.ts';

const isConnected = computed(() => isLive(settings.value.driveConnection));

/** The outbox's record of the open capture. */
export const record = signal<DriveRecord | undefined>(undefined);

/** Undefined while it is not known, or the picture on screen is one that the outbox cannot see. */
export const state = computed<DriveState | 'disconnected' | undefined>(() => {
  if (!picture.value || !record.value || saveProblem.value) return undefined;
  return isConnected.value ? driveState(record.value, picture.value.capture.revision) : 'disconnected';
});

export function retry(): void {
  if (captureId.value) callDrive('retry', { captureId: captureId.value }).catch(announceFailure);
}

effect(() => {
  const id = captureId.value;
  record.value = undefined;
  if (!id) return undefined;
  const refresh = async (): Promise<void> => {
    const [loaded] = await Promise.all([loadDriveRecord(id), settingsLoaded]);
    if (captureId.value === id) record.value = loaded;
  };
  refresh().catch(announceFailure);
  return onChange('drive', (changedId) => changedId === id && refresh());
});

// The worker notices edits by itself, but not a capture from before Drive was connected.
effect(() => {
  if (captureId.value && isConnected.value)
    callDrive('save', { captureId: captureId.value }).catch(announceFailure);
});

addEventListener('online', () => record.value?.failure?.remedy === 'wait' && retry());
