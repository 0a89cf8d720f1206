import * as v from 'valibot';
import { FiniteSchema } from '../geometry/schemas.ts';

export const DEFAULT_FOLDER_NAME = 'screenshots';

const RemedySchema = v.picklist(['wait', 'sign-in', 'retry', 'consent', 'account']);

/**
 * What ends a failure: time, a new sign-in, something the user must change and then retry,
 * their consent to save into a shared folder, or their choice of account.
 */
export type Remedy = v.InferOutput<typeof RemedySchema>;

/** From the widest to the narrowest. */
export const AUDIENCES = ['anyone', 'organisation', 'private'] as const;

/** Who can open a link. */
export type Audience = (typeof AUDIENCES)[number];

export const isOpenToOthers = (audience?: Audience): audience is 'anyone' | 'organisation' =>
  audience === 'anyone' || audience === 'organisation';

const AccessSchema = v.picklist([
  ...AUDIENCES,
  'shared-drive',
  'folder',
  'people',
  'unconfirmed',
  'unreachable',
]);

/** Who can open a file according to Drive, as opposed to the audience that was asked for. */
export type Access = v.InferOutput<typeof AccessSchema>;

export interface SharedLink {
  readonly link: string;
  readonly audience: Audience;
  /** The organisation's policy refused to share it. */
  readonly isRefused?: boolean;
  readonly access: Access;
  /** The link was open to `audience`, and someone has since closed it in Drive. */
  readonly wasClosed?: boolean;
}

export const PICTURE_CHANGED =
  'The picture changed, so no link was made. Click Get Drive Link again once it is saved.';

const LinkSchema = v.pipe(v.string(), v.startsWith('https://'));

const DriveCopySchema = v.object({
  id: v.string(),
  link: LinkSchema,
  /** The name that we last gave it, if known. The user may have given it another in Drive. */
  name: v.optional(v.string()),
  /** The capture's revision that the file shows. */
  revision: FiniteSchema,
  /** The SHA-256 of the file's bytes. Absent while an update may or may not have arrived. */
  checksum: v.optional(v.string()),
  /** Set before Drive is asked to share the file, because the answer can be lost. */
  mayBeShared: v.optional(v.boolean()),
  /** Drive's last answer. Read it through `accessOf`. */
  access: v.optional(AccessSchema),
  /** Others could open it at some time, or that could not be ruled out. */
  wasShared: v.optional(v.boolean()),
  /** A file in Drive's bin stays open to those it was shared with. */
  isBinned: v.optional(v.boolean()),
  /** Written by version 1.0 only, in place of `access`. Absent if it was not known. */
  isInSharedFolder: v.optional(v.boolean()),
  /** Set when the link is handed out. From then on the file changes only at the user's click. */
  audience: v.optional(v.picklist(AUDIENCES)),
  /** The revision that the user clicked to publish under the link, until it has arrived. */
  approved: v.optional(FiniteSchema),
  /** Present from an update until Drive's older revisions are known to be gone. */
  cleanUp: v.optional(v.object({ keep: v.optional(v.string()) })),
});

/** The file in Drive that holds a capture. A capture has at most one. */
export type SavedDriveFile = Readonly<v.InferOutput<typeof DriveCopySchema>>;

const LeftBehindSchema = v.object({
  id: v.string(),
  link: LinkSchema,
  name: v.optional(v.string()),
  /** Why it was not deleted. Absent while the deletion is still to be tried. */
  reason: v.optional(v.picklist(['unreachable', 'refused'])),
});

export type LeftBehindFile = v.InferOutput<typeof LeftBehindSchema>;

/** The type and the form in a backup both come from this schema, so a backup cannot miss a new field. */
export const DriveRecordSchema = v.object({
  /** The stored job: Drive should hold this revision, or a later one. */
  wanted: v.optional(FiniteSchema),
  /** The revision that the user last clicked to save. Only that one may go into a shared folder. */
  asked: v.optional(FiniteSchema),
  /** The user cancelled the upload or deleted the file, so nothing is saved until they ask. */
  isWithheld: v.optional(v.boolean()),
  /** The account that was connected when the job was stored, or else the first to work on it. */
  account: v.optional(v.string()),
  /** The cached SHA-256 of an uploaded file, whose content never changes. */
  checksum: v.optional(v.string()),
  file: v.optional(DriveCopySchema),
  /** An upload that was begun. Its id is only ever used for the bytes with this checksum. */
  upload: v.optional(
    v.object({
      id: v.string(),
      checksum: v.string(),
      session: v.optional(v.string()),
      /** The part that Drive holds, from 0 to 1. */
      progress: v.optional(FiniteSchema),
    }),
  ),
  /** The ids of files that are still to be deleted for good. */
  discarded: v.optional(v.pipe(v.array(v.string()), v.readonly())),
  /** Earlier files that others may be able to open, until Drive confirms their deletion or the user dismisses them. */
  leftBehind: v.optional(v.pipe(v.array(LeftBehindSchema), v.readonly())),
  failure: v.optional(
    v.object({
      message: v.string(),
      remedy: RemedySchema,
      /** The number of failures in a row. */
      count: FiniteSchema,
      /** The time of the last failure. */
      at: FiniteSchema,
    }),
  ),
});

/** All that the outbox knows about a capture or an upload. Each step is written here before it is taken. */
export type DriveRecord = Readonly<v.InferOutput<typeof DriveRecordSchema>>;

/**
 * The record as a backup holds it. An unfinished upload stays with the computer that began it: its session address is
 * a secret, and resuming it later could overwrite a newer picture. An unfinished deletion is kept, as it sends nothing.
 */
export function withoutPendingUpload(record: DriveRecord): DriveRecord {
  const { file, upload, wanted, isWithheld } = record;
  return {
    ...record,
    wanted: isWithheld ? wanted : undefined,
    failure: undefined,
    file: file && { ...file, approved: undefined },
    // The id is kept so that the outbox can delete whatever part of the upload arrived.
    upload: upload && { id: upload.id, checksum: upload.checksum },
  };
}

type FailedDeletion = LeftBehindFile & Required<Pick<LeftBehindFile, 'reason'>>;

/** The files whose deletion was tried and not confirmed. */
export const leftBehindFiles = ({ leftBehind = [] }: DriveRecord): FailedDeletion[] =>
  leftBehind.flatMap(({ reason, ...file }) => (reason ? [{ ...file, reason }] : []));

/** Whether a capture may go to Drive without a click. */
export const mayAutoSave = (settings: { savesAutomatically: boolean }, record: DriveRecord): boolean =>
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
const MAX_WAIT_MS = 15 * 60_000;

/** When the outbox should next try by itself; never, if there is no job or it needs the user. */
export function nextAttemptAt({ wanted, failure }: DriveRecord): number {
  if (wanted === undefined || (failure && failure.remedy !== 'wait')) return Number.POSITIVE_INFINITY;
  return failure ? failure.at + Math.min(FIRST_WAIT_MS * 2 ** (failure.count - 1), MAX_WAIT_MS) : 0;
}
