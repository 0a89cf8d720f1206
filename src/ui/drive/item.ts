import type { DriveCopy, DriveRecord, DriveState } from '../../core/drive-record.ts';

/** A capture or an upload, as a page sees it now. */
export interface DriveItem {
  readonly id: string;
  readonly revision: number;
  readonly record: DriveRecord;
  readonly state: DriveState | 'disconnected';
}

export function audienceLabel(file?: DriveCopy): string {
  if (file?.audience === 'anyone') return 'Anyone with the link';
  if (file?.audience === 'organisation') return 'Your organisation';
  return file?.isInSharedFolder ? 'In a shared folder' : 'Private';
}
