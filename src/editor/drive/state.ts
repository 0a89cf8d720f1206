import { computed, effect, signal } from '@preact/signals';
import { isConnectionActive } from '../../core/drive/connection.ts';
import { type DriveRecord, type DriveState, driveState, mayAutoSave } from '../../core/drive/record.ts';
import { callDrive } from '../../services/messages/drive-calls.ts';
import { followRecord } from '../../ui/drive/follow-record.ts';
import { announceFailure } from '../../ui/state/announce.ts';
import { settings } from '../../ui/state/settings.ts';
import { captureId, item, saveProblem } from '../document/stored.ts';

const isConnected = computed(() => isConnectionActive(settings.value.driveConnection));

/** The outbox's record of the open capture. */
export const record = signal<DriveRecord | undefined>(undefined);

const savesItself = computed(
  () => item.value?.kind === 'picture' && mayAutoSave(settings.value, record.value ?? {}),
);

/** Undefined while the state is loading, and while the edits on screen could not be stored for the outbox to read. */
export const state = computed<DriveState | 'disconnected' | undefined>(() => {
  if (!item.value || !record.value || saveProblem.value) return undefined;
  if (!isConnected.value) return 'disconnected';
  const stored = driveState(record.value, item.value.revision);
  // The worker stores an automatic job a moment after the edit.
  return stored === 'unsaved' && savesItself.value ? 'saving' : stored;
});

effect(() => {
  const id = captureId.value;
  record.value = undefined;
  return id ? followRecord(id, record) : undefined;
});

// The worker notices edits by itself, but not a capture from before Drive was connected.
effect(() => {
  if (captureId.value && isConnected.value && savesItself.value)
    callDrive('save', { captureId: captureId.value }).catch(announceFailure);
});

addEventListener('online', () => {
  if (captureId.value && record.value?.failure?.remedy === 'wait')
    callDrive('resume', { captureId: captureId.value }).catch(announceFailure);
});
