import type { DriveRecord, DriveState } from '../../core/drive/record.ts';

/** A capture or an upload, with its current state in Drive. */
export interface DriveItem {
  readonly id: string;
  readonly revision: number;
  readonly record: DriveRecord;
  readonly state: DriveState | 'disconnected';
}
