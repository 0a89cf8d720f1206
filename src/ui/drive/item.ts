import type { DriveRecord, DriveState, SavedDriveFile } from '../../core/drive/record.ts';

/** A capture or an upload, with its current state in Drive. */
export interface DriveItem {
  readonly id: string;
  readonly revision: number;
  readonly record: DriveRecord;
  readonly state: DriveState | 'disconnected';
}

export function audienceLabel(file?: SavedDriveFile): string {
  if (file?.audience === 'anyone') return 'Anyone with the link';
  if (file?.audience === 'organisation') return 'Your organisation';
  if (file?.isInSharedFolder) return 'In a shared folder';
  // A request to share whose answer was lost may have opened the file.
  const isShareUnanswered = file?.mayBeShared && !file.audience;
  return file?.isInSharedFolder === false && !isShareUnanswered ? 'Private' : 'Sharing not confirmed';
}
