/** What ends a failure: time, a new sign-in, or something the user must change and then retry. */
export type Remedy = 'wait' | 'sign-in' | 'retry';

/** Who can open a link: `private` when the organisation's policy refused to share it. */
export type Audience = 'anyone' | 'private';

export interface SharedLink {
  readonly link: string;
  readonly audience: Audience;
}

export const PICTURE_CHANGED =
  'The picture changed, so no link was made. Click Get Drive Link again once it is saved.';

/** The one file in Drive that stands for a capture. */
export interface DriveCopy {
  readonly id: string;
  readonly link: string;
  /** The capture's revision that the file shows. */
  readonly revision: number;
  /** Of the file's bytes. Absent while an update may or may not have arrived. */
  readonly checksum?: string;
  /** Set before Drive is asked to share the file, because the answer can be lost. */
  readonly mayBeShared?: boolean;
  /** Set when the link is handed out. From then on the file changes only at the user's click. */
  readonly audience?: Audience;
  /** The revision that the user clicked to publish under the link, until it has arrived. */
  readonly approved?: number;
  /** Present from an update until Drive's older revisions are known to be gone. */
  readonly cleanUp?: { readonly keep?: string };
}

/** All that the outbox knows about a capture. Each step is written here before it is taken. */
export interface DriveRecord {
  /** The stored job: Drive should hold this revision, or a later one. */
  readonly wanted?: number;
  readonly account?: string;
  readonly file?: DriveCopy;
  /** An upload that was begun. Its id is only ever used for the bytes with this checksum. */
  readonly upload?: { readonly id: string; readonly checksum: string; readonly session?: string };
  /** Files that are still to be deleted for good. */
  readonly discarded?: readonly string[];
  readonly failure?: {
    readonly message: string;
    readonly remedy: Remedy;
    /** Failures in a row, and the time of the last. */
    readonly count: number;
    readonly at: number;
  };
}

export type DriveState = 'saving' | 'saved' | 'link-outdated' | 'failed';

export function driveState({ file, wanted, failure }: DriveRecord, revision: number): DriveState {
  if (failure) return 'failed';
  if (file?.revision === revision && wanted === undefined) return 'saved';
  const isLeftAlone = file?.audience && file.approved !== revision && file.revision !== revision;
  return isLeftAlone ? 'link-outdated' : 'saving';
}

const FIRST_WAIT_MS = 20_000;
const LONGEST_WAIT_MS = 15 * 60_000;

/** When the outbox should next try by itself; never, if there is no job or it needs the user. */
export function nextAttemptAt({ wanted, failure }: DriveRecord): number {
  if (wanted === undefined || (failure && failure.remedy !== 'wait')) return Number.POSITIVE_INFINITY;
  return failure ? failure.at + Math.min(FIRST_WAIT_MS * 2 ** (failure.count - 1), LONGEST_WAIT_MS) : 0;
}
