import type { DriveCopy, DriveRecord } from '../../core/drive-record.ts';
import type { DriveClient } from '../../services/drive/client.ts';

/** A capture as it may leave the machine. */
export interface Content {
  blob: Blob;
  name: string;
  revision: number;
}

/** What the steps of one capture's job work with. */
export interface Job {
  drive: DriveClient;
  folderId(account: string): Promise<string>;
  /** Both read the store afresh, and give undefined for a capture that has been deleted. */
  revision(): Promise<number | undefined>;
  content(): Promise<Content | undefined>;
  record(): Promise<DriveRecord>;
  /** Merges a change into the stored record, in one transaction. */
  update(change: (record: DriveRecord) => DriveRecord): Promise<DriveRecord>;
}

export function updateFile(job: Job, change: Partial<DriveCopy>): Promise<DriveRecord> {
  return job.update(({ file }) => ({ file: file && { ...file, ...change } }));
}
