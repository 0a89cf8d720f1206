import type { DriveRecord, SavedDriveFile } from '../../core/drive/record.ts';
import type { Redacted } from '../../core/redaction/brand.ts';
import type { DriveClient } from '../../services/drive/client.ts';
import type { Folder } from '../../services/drive/folder.ts';

/** A capture or an upload as it may leave the machine. */
export interface Content {
  blob: Redacted<Blob>;
  name: string;
  revision: number;
  /** True if its bytes never change, so that their checksum can be cached. */
  isFixed?: boolean;
}

/** The context that each step of one item's job receives. */
export interface Job {
  drive: DriveClient;
  /** Aborts when the user cancels. */
  signal: AbortSignal;
  folder(account: string): Promise<Folder>;
  /** Both read the store afresh, and give undefined for a capture that has been deleted. */
  revision(): Promise<number | undefined>;
  content(): Promise<Content | undefined>;
  /** True as soon as the user deletes the item here, even while that can be undone. */
  isDeleted(): Promise<boolean>;
  record(): Promise<DriveRecord>;
  /** Merges a change into the stored record, in one transaction. */
  update(change: (record: DriveRecord) => DriveRecord): Promise<DriveRecord>;
}

export function updateFile(job: Job, change: Partial<SavedDriveFile>): Promise<DriveRecord> {
  return job.update(({ file }) => ({ file: file && { ...file, ...change } }));
}
