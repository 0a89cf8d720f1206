export const DEFAULT_FOLDER_NAME = 'screenshots';

/**
 * What ends a failure: time, a new sign-in, something the user must change and then retry,
 * their consent to save into a shared folder, or their choice of account.
 */
export type Remedy = 'wait' | 'sign-in' | 'retry' | 'consent' | 'account';

export const AUDIENCES = ['anyone', 'organisation', 'private'] as const;

/** Who can open a link. */
export type Audience = (typeof AUDIENCES)[number];

export const isOpenToOthers = (audience?: Audience): audience is 'anyone' | 'organisation' =>
  audience === 'anyone' || audience === 'organisation';

export interface SharedLink {
  readonly link: string;
  readonly audience: Audience;
  /** The link is private only because the organisation's policy refused to share it. */
  readonly isRefused?: boolean;
  readonly isInSharedFolder?: boolean;
}

export function whoCanOpen({ audience, isRefused, isInSharedFolder }: SharedLink): string {
  if (audience === 'anyone') return 'Anyone with the link can view it.';
  if (audience === 'organisation') return 'People in your organisation can view it.';
  if (isInSharedFolder) return 'Only you and the people who share its folder can open it.';
  return isRefused
    ? 'It is saved, but private: your organisation forbids such links. Open it in Drive to choose who sees it.'
    : 'Only you can open it.';
}

export const PICTURE_CHANGED =
  'The picture changed, so no link was made. Click Get Drive Link again once it is saved.';

/** The one file in Drive that stands for a capture. */
export interface DriveCopy {
  readonly id: string;
  readonly link: string;
  /** The name that we last gave it. The user may have given it another in Drive. */
  readonly name?: string;
  /** The capture's revision that the file shows. */
  readonly revision: number;
  /** Of the file's bytes. Absent while an update may or may not have arrived. */
  readonly checksum?: string;
  /** Set before Drive is asked to share the file, because the answer can be lost. */
  readonly mayBeShared?: boolean;
  readonly isInSharedFolder?: boolean;
  /** Set when the link is handed out. From then on the file changes only at the user's click. */
  readonly audience?: Audience;
  /** The revision that the user clicked to publish under the link, until it has arrived. */
  readonly approved?: number;
  /** Present from an update until Drive's older revisions are known to be gone. */
  readonly cleanUp?: { readonly keep?: string };
}

/** All that the outbox knows about a capture or an upload. Each step is written here before it is taken. */
export interface DriveRecord {
  /** The stored job: Drive should hold this revision, or a later one. */
  readonly wanted?: number;
  /** The revision that the user last clicked to save. Only that one may go into a shared folder. */
  readonly asked?: number;
  /** The user cancelled the upload or deleted the file, so nothing is saved until they ask. */
  readonly isWithheld?: boolean;
  /** The account that was connected when the job was stored, or else the first to work on it. */
  readonly account?: string;
  /** Of content that never changes, so that it is worked out once. */
  readonly checksum?: string;
  readonly file?: DriveCopy;
  /** An upload that was begun. Its id is only ever used for the bytes with this checksum. */
  readonly upload?: {
    readonly id: string;
    readonly checksum: string;
    readonly session?: string;
    /** The part that Drive holds, from 0 to 1. */
    readonly progress?: number;
  };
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

/** The one rule for whether a capture goes to Drive without a click. */
export const maySaveUnasked = (settings: { savesAutomatically: boolean }, record: DriveRecord): boolean =>
  settings.savesAutomatically && !record.isWithheld;

export const isLinkOutdated = ({ file }: DriveRecord, revision: number): boolean =>
  file?.audience !== undefined && file.revision !== revision;

export type DriveState = 'unsaved' | 'saving' | 'saved' | 'deleting' | 'link-outdated' | 'failed';

export function driveState(record: DriveRecord, revision: number): DriveState {
  const { file, wanted, failure, isWithheld } = record;
  if (failure) return 'failed';
  if (isLinkOutdated(record, revision) && file?.approved !== revision) return 'link-outdated';
  if (wanted !== undefined) return isWithheld ? 'deleting' : 'saving';
  return file?.revision === revision ? 'saved' : 'unsaved';
}

const FIRST_WAIT_MS = 20_000;
const LONGEST_WAIT_MS = 15 * 60_000;

/** When the outbox should next try by itself; never, if there is no job or it needs the user. */
export function nextAttemptAt({ wanted, failure }: DriveRecord): number {
  if (wanted === undefined || (failure && failure.remedy !== 'wait')) return Number.POSITIVE_INFINITY;
  return failure ? failure.at + Math.min(FIRST_WAIT_MS * 2 ** (failure.count - 1), LONGEST_WAIT_MS) : 0;
}
