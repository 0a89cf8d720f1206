import type { Access, SavedDriveFile, SharedLink } from './record.ts';

/** Someone besides the user who can open a file. */
export interface Grantee {
  readonly type: 'anyone' | 'organisation' | 'people';
  /** An address or a domain, if Drive gives one. */
  readonly name?: string;
  /** Where the permission is set, which is also the only place where it can be removed. */
  readonly source: 'file' | 'folder' | 'shared-drive';
}

export interface AccessReport {
  readonly access: Access;
  readonly others: readonly Grantee[];
}

export const UNREACHABLE = 'The file cannot be reached, and may still be open to others.';

/** The widest access that these grantees have. */
export function widestAccess(others: readonly Grantee[]): Access {
  for (const type of ['anyone', 'organisation'] as const) {
    if (others.some((other) => other.type === type)) return type;
  }
  for (const source of ['shared-drive', 'folder'] as const) {
    if (others.some((other) => other.source === source)) return source;
  }
  return others.length > 0 ? 'people' : 'private';
}

/** Drive's last answer about a file. A record from version 1.0 has no `access`, so its other fields are read. */
export function accessOf({ access, audience, isInSharedFolder, mayBeShared }: SavedDriveFile): Access {
  if (access) return access;
  if (audience && audience !== 'private') return audience;
  if (isInSharedFolder) return 'folder';
  // A request to share whose answer was lost may have opened the file.
  return isInSharedFolder === false && !(mayBeShared && !audience) ? 'private' : 'unconfirmed';
}

/** For such a file a 404 proves nothing: it may only be out of our reach, and still open. */
export const mayHaveBeenShared = (file: SavedDriveFile): boolean =>
  Boolean(file.wasShared || file.audience || file.mayBeShared) ||
  !['private', 'unreachable'].includes(accessOf(file));

export const withAccess = (file: SavedDriveFile, access: Access): SavedDriveFile => ({
  ...file,
  access,
  wasShared: mayHaveBeenShared(file) || undefined,
});

const NOT_CONFIRMED = 'Sharing not confirmed';
const CHECK_IN_DRIVE = 'Drive has not confirmed who can open it. Check there who has access.';

const WORDING: Record<Access, readonly [label: string, sentence: string]> = {
  anyone: ['Anyone with the link', 'Anyone with the link can view it.'],
  organisation: ['Your organisation', 'People in your organisation can view it.'],
  'shared-drive': ['In a shared drive', 'The members of its shared drive can open it.'],
  folder: ['In a shared folder', 'The people who share its folder can open it.'],
  people: ['Shared with others', 'The people it was shared with in Drive can open it.'],
  private: ['Private', 'Only you can open it.'],
  unconfirmed: [NOT_CONFIRMED, CHECK_IN_DRIVE],
  unreachable: [NOT_CONFIRMED, UNREACHABLE],
};

export function accessLabel(file: SavedDriveFile): string {
  const [label] = WORDING[accessOf(file)];
  return file.isBinned ? `${label}, in Drive’s bin` : label;
}

export function whoCanOpen({ access, isRefused, wasClosed }: SharedLink): string {
  const [, sentence] = WORDING[access];
  if (wasClosed) return `The link was closed in Drive. ${sentence}`;
  if (!isRefused || access === 'anyone') return sentence;
  return access === 'private'
    ? 'It is saved, but private: your organisation forbids such links. Open it in Drive to choose who sees it.'
    : `Your organisation forbids such links. ${sentence}`;
}
