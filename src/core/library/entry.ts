import type { Item } from '../capture/capture.ts';
import { searchWords } from './search-words.ts';

export type ItemKind = Item['kind'] | 'file';

/**
 * `stale`: its words wait to be indexed. `unread`: it has parts that OCR has not read. `binned`: it has a pending
 * deletion.
 */
export type Tag = ItemKind | 'pinned' | 'stale' | 'unread' | 'binned';

/** Where to delete an item. */
export interface Deletion {
  readonly here: boolean;
  readonly inDrive: boolean;
}

/** A small summary of an item, so that the library can list and search without loading captures. */
export interface Entry {
  readonly id: string;
  readonly kind: ItemKind;
  readonly createdAt: number;
  readonly title: string;
  readonly site: string;
  readonly revision: number;
  /** Goes up with every change to its text, so that slow indexing cannot put back older words. */
  readonly changes: number;
  readonly tags: readonly Tag[];
  readonly words: readonly string[];
  /** When the item was restored from a backup. The retention period then counts from this time. */
  readonly importedAt?: number;
  /** A deletion that can still be undone, and when it was last added to. */
  readonly deletion?: Deletion & { readonly at: number };
}

const MAX_TIMESTAMP = 9e15;

/** Keys sort newest first, so every index lists its entries in that order too. */
export const entryKey = ({ createdAt, id }: Pick<Entry, 'createdAt' | 'id'>): string =>
  `${MAX_TIMESTAMP - Math.round(createdAt)}:${id}`;

export const withTag = (entry: Entry, tag: Tag, isOn = true): Entry => ({
  ...entry,
  tags: [...entry.tags.filter((other) => other !== tag), ...(isOn ? [tag] : [])],
});

export const withText = (entry: Entry, text: string): Entry => ({
  ...entry,
  words: searchWords(`${entry.title} ${entry.site} ${text}`),
});

/** Forgets the item's text at once, as some of it may just have been hidden. */
export const markStale = (entry: Entry): Entry => ({
  ...withTag(withText(entry, ''), 'stale'),
  changes: entry.changes + 1,
});

export const newEntry = (
  item: Pick<Entry, 'id' | 'kind' | 'createdAt' | 'title' | 'site' | 'revision'>,
): Entry => withText({ ...item, changes: 0, tags: [item.kind], words: [] }, '');

export const entryOfCapture = ({ id, kind, createdAt, revision, origin }: Item): Entry =>
  markStale(
    newEntry({
      id,
      kind,
      createdAt,
      revision,
      title: origin.title,
      // An extension's host is its id, which tells the user nothing.
      site: origin.url.startsWith('chrome-extension:') ? '' : (URL.parse(origin.url)?.hostname ?? ''),
    }),
  );

/** Deletions add up: asking for one place never cancels a pending deletion from the other. */
export const withDeletion = (entry: Entry, { here, inDrive }: Deletion, at: number): Entry => ({
  ...withTag(entry, 'binned'),
  deletion: {
    here: here || entry.deletion?.here === true,
    inDrive: inDrive || entry.deletion?.inDrive === true,
    at,
  },
});

/** Takes the given places off the pending deletion, and leaves the other pending. */
export function withoutDeletion(entry: Entry, places: Deletion): Entry {
  if (!entry.deletion) return entry;
  const here = entry.deletion.here && !places.here;
  const inDrive = entry.deletion.inDrive && !places.inDrive;
  const deletion = here || inDrive ? { ...entry.deletion, here, inDrive } : undefined;
  return withTag({ ...entry, deletion }, 'binned', deletion !== undefined);
}

/** Whether retention may delete the item. One with a pending deletion is left to it, which may include Drive. */
export const isExpired = (
  { createdAt, importedAt = createdAt, tags, deletion }: Entry,
  cutoff: number,
): boolean => Math.max(createdAt, importedAt) <= cutoff && !tags.includes('pinned') && !deletion;

/** How long a deletion waits. Undo is offered for half of this time, so it cannot race with the deletion. */
export const UNDO_MS = 20_000;
